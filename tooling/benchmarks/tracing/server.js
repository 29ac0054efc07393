import { chatServer } from "../chat-server.js";

process.send((await chatServer(() => '{"queue":"bug"}')).baseUrl);
process.on("disconnect", () => process.exit());
