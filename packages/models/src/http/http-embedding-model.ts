import { defineEmbeddingModel } from "../contract/define-embedding-model.js";
import type { EmbeddingModel } from "../contract/embedding-model.js";
import { withoutUndefined } from "../contract/without-undefined.js";
import type { Price } from "../cost/price-of.js";
import { guessTokens } from "../wrappers/policy.js";
import { connect } from "./connect.js";
import type { ConnectionOptions, HttpRequest, Service } from "./service.js";

/** The options that every embedding client takes. */
export interface EmbeddingClientOptions extends ConnectionOptions {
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
  ): HttpRequest;
  /** Without `inputTokens`, they are estimated from the texts' length. */
  readReply(body: Body): { vectors: number[][]; inputTokens?: number };
}

/** An embedding model on a server, with the same care as `httpModel`. */
export function httpEmbeddingModel<Body>(
  id: string,
  protocol: EmbeddingProtocol<Body>,
  options: EmbeddingClientOptions = {},
): EmbeddingModel {
  const { dimensions, price, batchSize = protocol.batchSize } = options;
  const { facts, send } = connect(protocol, id, options);
  return defineEmbeddingModel({
    ...facts,
    price,
    settings: withoutUndefined({ dimensions }),
    batchSize,
    batchTokens: protocol.batchTokens,
    embed(texts, { purpose = "document", signal }) {
      const tokens = () => guessTokens(texts);
      return send(protocol.buildRequest(texts, { id, purpose, dimensions }), { signal, tokens }, (body: Body) => {
        const { vectors, inputTokens } = protocol.readReply(body);
        return { vectors, usage: { inputTokens: inputTokens ?? tokens(), outputTokens: 0 } };
      });
    },
  });
}
