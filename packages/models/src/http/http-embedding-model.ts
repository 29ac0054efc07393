import { defineEmbeddingModel } from "../contract/define-embedding-model.js";
import type { EmbeddingModel } from "../contract/embedding-model.js";
import type { ModelSettings } from "../contract/model.js";
import { withoutUndefined } from "../contract/without-undefined.js";
import type { Price } from "../cost/price-of.js";
import { guessTokens } from "../wrappers/policy.js";
import { connect } from "./connect.js";
import { mergeFields } from "./merge-fields.js";
import { type RequestDraft, toHttpRequest } from "./request-draft.js";
import type { ConnectionOptions, Service } from "./service.js";

/** The options that every embedding client takes. */
export interface EmbeddingClientOptions extends ConnectionOptions, Pick<ModelSettings, "providerOptions"> {
  /** A shorter length for the vectors, where the model offers one. */
  dimensions?: number;
  /** The most texts in a request. Default: the provider's limit. */
  batchSize?: number;
  price?: Price;
}

export interface EmbeddingProtocol<Body = unknown> extends Service {
  batchSize: number;
  batchTokens?: number;
  buildRequest(
    texts: readonly string[],
    context: { id: string; purpose: "query" | "document"; dimensions?: number },
  ): RequestDraft;
  /** Puts the user's `providerOptions` into a request's body. Default: at its top level. */
  addFields?(body: object, fields: Record<string, unknown>): object;
  /** Without `inputTokens`, they are estimated from the texts' length. */
  readReply(body: Body): { vectors: number[][]; inputTokens?: number };
}

/** An embedding model on a server, with the same care as `httpModel`. */
export function httpEmbeddingModel<Body>(
  id: string,
  protocol: EmbeddingProtocol<Body>,
  options: EmbeddingClientOptions = {},
): EmbeddingModel {
  const { dimensions, price, providerOptions, batchSize = protocol.batchSize } = options;
  const { facts, send } = connect(protocol, id, options);
  return defineEmbeddingModel({
    ...facts,
    price,
    settings: withoutUndefined({ dimensions, providerOptions }),
    batchSize,
    batchTokens: protocol.batchTokens,
    embed(texts, { purpose = "document", providerOptions: ofCall, signal }) {
      const tokens = () => guessTokens(texts);
      const fields = mergeFields(providerOptions?.[facts.provider] ?? {}, ofCall?.[facts.provider]);
      const draft = protocol.buildRequest(texts, { id, purpose, dimensions });
      return send(
        toHttpRequest(draft, fields as Record<string, unknown>, protocol.addFields),
        { signal, tokens },
        (body: Body) => {
          const { vectors, inputTokens } = protocol.readReply(body);
          return { vectors, usage: { inputTokens: inputTokens ?? tokens(), outputTokens: 0 } };
        },
      );
    },
  });
}
