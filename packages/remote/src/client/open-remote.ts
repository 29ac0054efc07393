import { randomUUID } from "node:crypto";
import { imagesIn } from "@kit/autograd/internal";
import { createLimiter, stableStringify } from "@kit/core/internal";
import { defineModel, type Model, ModelError, specOf } from "@kit/models";
import { withQuery } from "@kit/models/internal";
import type { z } from "zod";
import { MOST_REQUESTS } from "../protocol/constants.js";
import { reply } from "../protocol/model-schemas.js";
import { notOffered } from "../protocol/refusals.js";
import { answerServer } from "./answer-server.js";
import type { Remote, RemoteOptions } from "./connect-remote.js";
import { serverUrl } from "./dial.js";
import { Link } from "./link.js";
import type { Mirror } from "./mirror.js";
import type { Operation } from "./operation.js";
import { remoteBackward } from "./remote-backward.js";
import { remoteStep } from "./remote-step.js";

/** Has the server carry an operation out, however many attempts that takes. */
export type Perform = <R>(
  operation: Operation,
  request: { method: string; params: object; result: z.ZodType<R> },
) => Promise<{ result: R; mirror: Mirror }>;

function performer(link: Link, operations: Map<string, Operation>): Perform {
  // Operations wait for model calls, so they must leave room for them among a session's open requests.
  const limit = createLimiter(MOST_REQUESTS / 4);
  return async (operation, { method, params, result }) => {
    const { signal } = operation;
    const attempt = () =>
      link.run(
        async (peer) => ({ mirror: operation.beginAttempt(), result: await peer.call(method, params, result, signal) }),
        signal,
        () => operation.progress,
      );
    operations.set(operation.id, operation);
    return limit(attempt, signal)
      .finally(() => operations.delete(operation.id))
      .catch(async (error: unknown) => {
        throw await operation.failWith(error);
      });
  };
}

/** The server's model for a name, or for a model of the user's. Of several, one with the very same settings goes first. */
function findOffered({ facts: { models } }: Link, spec: string, given?: Model) {
  const query = given?.specOptions?.query;
  const fitting = models.filter((offered) =>
    given ? specOf(offered) === spec && (!query || offered.query === query) : offered.model_id === spec,
  );
  const isSame = (offered: (typeof models)[number]) =>
    offered.query === query && stableStringify({ ...offered.settings }) === stableStringify({ ...given?.settings });
  const found = fitting.find(isSame) ?? fitting[0];
  if (found) return found;
  throw notOffered(withQuery(spec, query), new Set(models.map((offered) => withQuery(specOf(offered), offered.query))));
}

function modelFinder(link: Link): Remote["model"] {
  const limit = createLimiter(MOST_REQUESTS / 2);
  const made = new Map<string, Model>();
  const standIns = new WeakMap<Model, Model>();

  function create(spec: string, given?: Model): Model {
    const { model_id, provider, id, capabilities, price, settings, query } = findOffered(link, spec, given);
    return defineModel({
      provider,
      id,
      capabilities,
      endpoint: link.url,
      price: given?.price ?? price,
      settings: { ...settings, ...given?.settings },
      ...(query && { specOptions: { query } }),
      async generate({ signal, ...request }) {
        if (imagesIn(request.messages).some((url) => !url.startsWith("data:"))) {
          throw new ModelError("unsupported_content", "A training server takes an image only as a data: URL.");
        }
        // With the same id after a drop, the server hands over the reply to the call that it has already made.
        const params = { call_id: randomUUID(), model_id, request };
        return limit(() => link.run((peer) => peer.call("generate", params, reply, signal), signal), signal);
      },
    });
  }

  return (choice = link.facts.models[0]?.model_id ?? "") => {
    if (typeof choice === "string") {
      if (!made.has(choice)) made.set(choice, create(choice));
      return made.get(choice) as Model;
    }
    if (choice.endpoint === link.url) return choice;
    if (!standIns.has(choice)) standIns.set(choice, create(specOf(choice), choice));
    return standIns.get(choice) as Model;
  };
}

export async function openRemote(url: string, options: RemoteOptions): Promise<Remote> {
  const operations = new Map<string, Operation>();
  const models = () => link.facts.models.map(({ model_id }) => model_id);
  const link: Link = new Link(serverUrl(url), options, (peer) =>
    answerServer(peer, { operations, models, emit: (event) => options.onEvent?.(event) }),
  );
  await link
    .run(async () => {}, options.signal)
    .catch(async (error: unknown) => {
      await link.close();
      throw error;
    });

  const [perform, model] = [performer(link, operations), modelFinder(link)];
  return {
    get sessionId() {
      return link.facts.session_id;
    },
    get models() {
      return models();
    },
    model,
    backward: async (outputs, backwardOptions) =>
      remoteBackward(outputs, { ...backwardOptions, model: model(backwardOptions.model) }, perform),
    step: (context, settings) => remoteStep(context, settings, perform),
    close: () => link.close(),
  };
}
