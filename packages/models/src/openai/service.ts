import { sdkTransport } from "../http/sdk-transport.js";
import type { Service } from "../http/service.js";

export const OPENAI: Service = {
  provider: "openai",
  baseUrl: "https://api.openai.com/v1",
  baseUrlVariable: "OPENAI_BASE_URL",
  keyVariables: ["OPENAI_API_KEY"],
  async open(access) {
    const { OpenAI } = await import("openai");
    return sdkTransport(access, (options) => new OpenAI(options));
  },
};
