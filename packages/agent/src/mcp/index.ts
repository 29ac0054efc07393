export { type McpConnection, type McpServer, mcpTools } from "./mcp-tools.js";
