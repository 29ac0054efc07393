import { messageOf } from "@kit/core/internal";
import type { WebSocket } from "ws";
import { MOST_REQUESTS } from "../../protocol/constants.js";
import { Peer } from "../../protocol/peer.js";
import {
  backwardParams,
  generateParams,
  openSessionParams,
  type SessionFacts,
  stepParams,
} from "../../protocol/server-methods.js";
import type { Settings } from "../options.js";
import type { Session } from "../sessions/session.js";
import { createJob, GROWTH } from "./job.js";
import { runBackward } from "./run-backward.js";
import { runStep } from "./run-step.js";

/** Gives a connection the methods that a client may call. */
export function answerClient(socket: WebSocket, session: Session, settings: Settings): Peer {
  const { timeoutMs, maxMessageBytes, log } = settings;
  const peer = new Peer(socket, {
    timeoutMs,
    mostRequests: MOST_REQUESTS,
    mostUnread: GROWTH * maxMessageBytes,
    onFault: (error) => log(`A request of session ${session.id.slice(0, 8)} failed: ${messageOf(error)}`),
  });
  const job = (signal: AbortSignal) => createJob(peer, session, maxMessageBytes, signal);

  peer.handle("open_session", openSessionParams, ({ timeout_ms }): SessionFacts => {
    if (timeout_ms !== undefined) peer.keepWithin(timeout_ms);
    const models = [...session.models].map(
      ([model_id, { provider, id, settings, specOptions, capabilities, price }]) => ({
        model_id,
        provider,
        id,
        settings,
        query: specOptions?.query,
        capabilities,
        price,
      }),
    );
    return { session_id: session.id, models, timeout_ms: timeoutMs, max_message_bytes: maxMessageBytes };
  });
  peer.handle("generate", generateParams, ({ call_id, model_id, request }, signal) =>
    session.generateOnce(call_id, model_id, request, signal),
  );
  peer.handle("backward", backwardParams, (params, signal) => runBackward(params, job(signal)));
  peer.handle("step", stepParams, (params, signal) => runStep(params, job(signal)));
  return peer;
}
