import { InputError } from "@kit/core";
import { messageOf } from "@kit/core/extend";
import { ModelError } from "@kit/models";
import type { Service } from "@kit/models/http";
import { eventStream } from "./event-stream.js";

export interface AwsCredentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

export interface AwsOptions {
  /** Default: `AWS_REGION` or `AWS_DEFAULT_REGION`, or else us-east-1. */
  region?: string;
  /**
   * Default: `AWS_ACCESS_KEY_ID`, `AWS_SECRET_ACCESS_KEY` and `AWS_SESSION_TOKEN`. For a profile or a role, pass one of
   * the AWS SDK's credential providers; it is asked before each request.
   */
  credentials?: AwsCredentials | (() => Promise<AwsCredentials>);
}

function fromEnvironment(): AwsCredentials | undefined {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN } = process.env;
  return accessKeyId && secretAccessKey
    ? { accessKeyId, secretAccessKey, sessionToken: AWS_SESSION_TOKEN || undefined }
    : undefined;
}

export function bedrockService(id: string, { region: given, credentials }: AwsOptions): Service {
  const region = given ?? (process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || "us-east-1");
  if (!/^[a-z\d-]+$/.test(region))
    throw new InputError("invalid_option", `"${region}" is not an AWS region. Name one such as us-east-1.`);
  const signingKeys = new Map<string, ArrayBuffer>();
  let latest = typeof credentials === "object" ? credentials : fromEnvironment();

  async function findCredentials(): Promise<AwsCredentials> {
    latest =
      typeof credentials === "function"
        ? await credentials().catch((cause: unknown) => {
            throw new ModelError("missing_key", `bedrock:${id} got no credentials: ${messageOf(cause)}`, { cause });
          })
        : (credentials ?? fromEnvironment());
    if (latest) return latest;
    const advice = "Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_BEARER_TOKEN_BEDROCK";
    throw new ModelError("missing_key", `bedrock:${id} needs credentials. ${advice}.`);
  }

  return {
    provider: "bedrock",
    baseUrl: `https://bedrock-runtime.${region}.amazonaws.com`,
    baseUrlVariable: "AWS_ENDPOINT_URL_BEDROCK_RUNTIME",
    // Credentials given in code go before a key in the environment.
    keyVariables: credentials ? [] : ["AWS_BEARER_TOKEN_BEDROCK"],
    keyOptional: true,
    frames: eventStream,
    secrets: () => [latest?.accessKeyId, latest?.secretAccessKey, latest?.sessionToken],
    async open({ apiKey }) {
      if (!apiKey) await findCredentials();
      return undefined;
    },
    async authorize({ url, body, apiKey }) {
      if (apiKey) return { authorization: `Bearer ${apiKey}` };
      const { AwsV4Signer } = await import("aws4fetch");
      const signer = new AwsV4Signer({
        ...(await findCredentials()),
        method: "POST",
        url,
        body,
        region,
        service: "bedrock",
        cache: signingKeys,
      });
      return Object.fromEntries((await signer.sign()).headers);
    },
    // A model's own failure is a 424, and a name that Bedrock doesn't know is a 400 with no code of its own.
    classify({ status, body }) {
      if (status === 424) return { code: "server_error" };
      // The key is good, and the request can be sent again without its cache points.
      if (status === 403 && /prompt caching/i.test(JSON.stringify(body))) return { code: "bad_request" };
      return status === 400 && /model identifier is invalid/.test(JSON.stringify(body))
        ? { code: "unknown_model" }
        : undefined;
    },
  };
}
