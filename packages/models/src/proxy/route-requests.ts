// Some libraries call the global `fetch` and take no other, so the one place to reach their requests is undici's global
// dispatcher. It is wrapped, and the wrapper leaves alone every request that was not made inside `routeRequests`.
import { AsyncLocalStorage } from "node:async_hooks";
import { type Dispatcher, getGlobalDispatcher, ProxyAgent, setGlobalDispatcher } from "undici";
import { ModelError } from "../contract/model-error.js";
import { findProxy, type ProxyServer } from "./find-proxy.js";

/** Libraries reduce a failed connection to "fetch failed", so what really happened is noted here. */
interface Scope {
  failure?: unknown;
}

const scopes = new AsyncLocalStorage<Scope>();
const agents = new Map<string, ProxyAgent>();
const WRAPPED = Symbol("follows the proxy variables");

function agentFor({ url, authorization }: ProxyServer): ProxyAgent {
  // Many proxies open tunnels only to port 443, so a plain HTTP request is handed over as it is.
  const agent = agents.get(url.href) ?? new ProxyAgent({ uri: url.origin, token: authorization, proxyTunnel: false });
  agents.set(url.href, agent);
  return agent;
}

/** Undefined for a request that its caller gave up. undici gives the proxy's status only in the error's message. */
function explain(error: Error & { code?: string }, { variable }: ProxyServer, origin: string): ModelError | undefined {
  const status = /^Proxy .*\((\d{3})\)/.exec(error.message)?.[1];
  if (status === "407") {
    const message = `The proxy of ${variable} refused the login (407). Check the user name and password in ${variable}.`;
    return new ModelError("unauthorized", message, { status: 407 });
  }
  if (!status && error.name === "AbortError") return undefined;
  const advice = /CERT|SIGNATURE/.test(error.code ?? "")
    ? "If the proxy signs certificates itself, set NODE_EXTRA_CA_CERTS to the file of its own certificate"
    : `Check ${variable}, or add the host to NO_PROXY`;
  const reason = status ? `it answered ${status}` : (error.code ?? error.name);
  return new ModelError(
    "unreachable",
    `Can't reach ${origin} through the proxy of ${variable} (${reason}). ${advice}.`,
  );
}

function sendTo(proxy: ProxyServer, scope: Scope, ...[request, handler]: Parameters<Dispatcher["dispatch"]>): boolean {
  const { onError } = handler;
  if (onError) {
    handler.onError = (error) => {
      // After a 407 undici reports a second error, which says nothing.
      scope.failure ??= explain(error, proxy, String(request.origin));
      onError.call(handler, error);
    };
  }
  // The SDKs pass a `Headers`, which the agent would take for an empty object.
  const { headers } = request;
  const plain =
    headers && !Array.isArray(headers) && Symbol.iterator in headers ? Object.fromEntries(headers) : headers;
  return agentFor(proxy).dispatch({ ...request, headers: plain }, handler);
}

function wrap(direct: Dispatcher): Dispatcher {
  const dispatch: Dispatcher["dispatch"] = (request, handler) => {
    const scope = scopes.getStore();
    if (!scope) return direct.dispatch(request, handler);
    try {
      const proxy = findProxy(new URL(String(request.origin)));
      return proxy ? sendTo(proxy, scope, request, handler) : direct.dispatch(request, handler);
    } catch (error) {
      scope.failure = error;
      throw error;
    }
  };
  const own: Record<PropertyKey, unknown> = { __proto__: null, dispatch, [WRAPPED]: true };
  return new Proxy(direct, { get: (target, name) => own[name] ?? Reflect.get(target, name) });
}

export async function routeRequests<T>(work: () => Promise<T>): Promise<T> {
  const current = getGlobalDispatcher();
  // An application that has set another kind of dispatcher, such as a proxy agent of its own, has chosen the route.
  if (current.constructor.name === "Agent" && !Reflect.get(current, WRAPPED)) setGlobalDispatcher(wrap(current));
  const scope: Scope = {};
  try {
    return await scopes.run(scope, work);
  } catch (error) {
    throw scope.failure ?? error;
  }
}
