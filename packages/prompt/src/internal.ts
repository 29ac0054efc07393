// For kit's own packages. It is no part of the public API, and may change in any release.
export { type TemplateBlock, type TemplatePart, type TemplateValue, templateTree } from "./template-tree.js";
