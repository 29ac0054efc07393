import {
  JSONRPCClient,
  JSONRPCErrorCode,
  type JSONRPCRequest,
  type JSONRPCResponse,
  JSONRPCServer,
} from "json-rpc-2.0";
import { packError, unpackError } from "../protocol/packed-error.js";
import type { Link } from "./link.js";

type Methods<M> = Record<keyof M, (...args: never[]) => unknown>;

/** Calls a method of the peer. It rejects with a `LinkLost` when no answer can come. */
export type Ask<M extends Methods<M>> = <K extends keyof M & string>(
  method: K,
  ...args: Parameters<M[K]>
) => Promise<Awaited<ReturnType<M[K]>>>;

export function askOver<M extends Methods<M>>(link: Link): Ask<M> {
  const client = new JSONRPCClient((request) => {
    link.lost.throwIfAborted();
    link.send(request);
  });
  link.onMessage = (response) => client.receive(response as JSONRPCResponse);
  link.lost.addEventListener("abort", () => client.rejectAllPendingRequests("The link was lost."));
  return async (method, ...args) =>
    client.request(method, args).then(
      // JSON-RPC has null in place of undefined.
      (result) => result ?? undefined,
      (error) => {
        link.lost.throwIfAborted();
        throw error.data ? unpackError(error.data) : error;
      },
    );
}

export function answerOver<M extends Methods<M>>(link: Link, methods: M): void {
  const server = new JSONRPCServer({ errorListener() {} });
  server.mapErrorToJSONRPCErrorResponse = (id, error: unknown) => {
    const code = JSONRPCErrorCode.InternalError;
    return { jsonrpc: "2.0", id, error: { code, message: "The method failed.", data: packError(error) } };
  };
  for (const name of Object.keys(methods)) server.addMethod(name, (args: never[]) => methods[name as keyof M](...args));
  link.onMessage = async (message) => {
    const request = message as JSONRPCRequest;
    try {
      link.send(await server.receive(request));
    } catch (error) {
      // The result holds something that can't travel, such as a function.
      link.send(server.mapErrorToJSONRPCErrorResponse(request.id ?? null, error));
    }
  };
}
