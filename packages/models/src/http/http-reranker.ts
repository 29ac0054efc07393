import { defineReranker, type Reranker } from "../contract/reranker.js";
import { guessTokens } from "../wrappers/policy.js";
import { connect } from "./connect.js";
import { type RequestDraft, toHttpRequest } from "./request-draft.js";
import type { ConnectionOptions, Service } from "./service.js";

export interface RerankProtocol<Body = unknown> extends Service {
  batchSize: number;
  buildRequest(query: string, documents: readonly string[], context: { id: string }): RequestDraft;
  /** Every document's place in the request and its score, in any order. */
  readReply(body: Body): { index: number; score: number }[];
}

/** A reranker on a server, with the same care as `httpModel`. */
export function httpReranker<Body>(
  id: string,
  protocol: RerankProtocol<Body>,
  options: ConnectionOptions = {},
): Reranker {
  const { facts, send } = connect(protocol, id, options);
  return defineReranker({
    ...facts,
    batchSize: protocol.batchSize,
    score: (query, documents, signal) =>
      send(
        toHttpRequest(protocol.buildRequest(query, documents, { id })),
        { signal, tokens: () => guessTokens([query, documents]) },
        (body: Body) => {
          const scores = new Map(protocol.readReply(body).map(({ index, score }) => [index, score]));
          return documents.map((_document, index) => scores.get(index) ?? Number.NaN);
        },
      ),
  });
}
