import type { Remote } from "@kit/remote";
import { servedModel } from "../../models/served-model.js";
import type { Session } from "../../task/session.js";
import type { OptimizeFlags } from "./flags.js";

/** Runs `work` connected to the server of `--remote`, if there is one. */
export async function withRemote<T>(
  { remote: url, model: taskModels = [process.env.KIT_MODEL ?? ""], optimizerModel, criticModel }: OptimizeFlags,
  session: Session,
  work: (session: Session, remote?: Remote) => Promise<T>,
): Promise<T> {
  if (url === undefined) return work(session);
  const { connectRemote } = await import("@kit/remote");
  const remote = await connectRemote(url, {
    signal: session.signal,
    onEvent: (event) => event.type === "retry" && session.display.warn(`${event.message} Trying again.`),
  });
  // The server's models need no key here, nor even their provider's package.
  const served = (spec?: string): spec is string =>
    spec !== undefined && !taskModels.includes(spec) && [optimizerModel, criticModel].includes(spec);
  const model: Session["model"] = async (spec) =>
    served(spec) ? servedModel(remote, spec, session.display) : session.model(spec);
  return work({ ...session, model }, remote).finally(remote.close);
}
