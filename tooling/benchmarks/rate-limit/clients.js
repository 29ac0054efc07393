const MODEL = "gpt-4.1-mini";
const apiKey = "sk-benchmark";

/** Each makes a client with its default settings, and returns a function from a prompt to the reply. */
export const CLIENTS = {
  async "kit, OpenAI client"(baseUrl) {
    const model = (await import("@kit/models/openai")).openai(MODEL, { baseUrl, apiKey });
    return (prompt) => model.generate(prompt);
  },
  async "kit, compatible client"(baseUrl) {
    const model = (await import("@kit/models/openai-compatible")).openaiCompatible(MODEL, { baseUrl, apiKey });
    return (prompt) => model.generate(prompt);
  },
  async "OpenAI SDK"(baseURL) {
    const client = new (await import("openai")).OpenAI({ baseURL, apiKey });
    return (content) => client.chat.completions.create({ model: MODEL, messages: [{ role: "user", content }] });
  },
  async "AI SDK"(baseURL) {
    const { generateText } = await import("ai");
    const model = (await import("@ai-sdk/openai")).createOpenAI({ baseURL, apiKey }).chat(MODEL);
    return (prompt) => generateText({ model, prompt });
  },
  async Ax(apiURL) {
    const client = (await import("@ax-llm/ax")).ai({ name: "openai", apiKey, apiURL, config: { model: MODEL } });
    return (content) => client.chat({ chatPrompt: [{ role: "user", content }] }, { stream: false });
  },
  async LangChain(baseURL) {
    const model = new (await import("@langchain/openai")).ChatOpenAI({
      model: MODEL,
      apiKey,
      configuration: { baseURL },
    });
    return (prompt) => model.invoke(prompt);
  },
};
