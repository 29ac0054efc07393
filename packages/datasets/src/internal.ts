// For kit's own packages. It is no part of the public API, and may change in any release.

export { hasChats } from "./nested/chat.js";
export { requireColumn } from "./table/require-column.js";
