export { type PromptMessage, type PromptOptions, type PromptTemplate, prompt } from "./prompt.js";
export { restorePrompt } from "./storage/restore-prompt.js";
export type { SavedPrompt } from "./storage/saved-prompt.js";
export { TemplateError } from "./template-error.js";
