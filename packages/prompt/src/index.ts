export { type PromptMessage, type PromptTemplate, prompt } from "./prompt.js";
export { TemplateError } from "./template-error.js";
