export { billingServer } from "./billing-server.js";
export { chromiumPath } from "./chromium-path.js";
export { mockProvider } from "./mock-provider.js";
export { chatCompletion, openaiServer } from "./openai-server.js";
export { redisServer } from "./redis-server.js";
export { runKit, runNode, startKit } from "./run-node.js";
export { scratchFolder } from "./scratch-folder.js";
export { closedPort, startServer } from "./start-server.js";
export { sharedData, testModelPath } from "./test-model.js";
