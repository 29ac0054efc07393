export { type BedrockOptions, bedrock } from "./bedrock.js";
export type { AwsCredentials } from "./bedrock-service.js";
