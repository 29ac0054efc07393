export const MODEL_HELP = `
Models:
  openai:ID      needs OPENAI_API_KEY; OPENAI_BASE_URL points it at another server
  anthropic:ID, azure:ID, bedrock:ID, cohere:ID, google:ID, groq:ID, huggingface:ID, openrouter:ID
                 each reads its usual variables, and names those that are missing
  ollama:ID, vllm:ID, openai-compatible:ID
                 a server of yours: OLLAMA_HOST, VLLM_BASE_URL, OPENAI_COMPATIBLE_BASE_URL
  local          a small model that runs here; 1.1 GB is downloaded once
  local:FILE     a GGUF file, or an hf:owner/repository/file.gguf URI
  manual:DIR     writes each request to a file in DIR and waits for your reply
  NAME:ID        from a provider package that you have installed, kit-provider-NAME
A spec may end in the client's options: 'openai:gpt-5-mini?reasoningEffort=low&maxTokens=2000&timeoutMs=30000'.
KIT_MODEL sets the default, and KIT_CACHE names a file to keep replies in. Variables are also read from .env.`;
