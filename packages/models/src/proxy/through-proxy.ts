import type { Transport } from "../http/service.js";
import { anyProxyIsSet } from "./find-proxy.js";

/**
 * Runs `work` so that the requests which it makes, with `fetch` or undici, follow `HTTPS_PROXY`, `HTTP_PROXY` and
 * `NO_PROXY`. The rest of the process is not affected. `httpModel` does this for you.
 */
export async function throughProxy<T>(work: () => Promise<T>): Promise<T> {
  if (!anyProxyIsSet()) return work();
  return (await import("./route-requests.js")).routeRequests(work);
}

export const withProxy = (transport: Transport): Transport => ({
  send: (request, signal) => throughProxy(() => transport.send(request, signal)),
  stream: (request, signal) => throughProxy(() => transport.stream(request, signal)),
});
