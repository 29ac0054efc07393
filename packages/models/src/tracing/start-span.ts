import { KitError } from "@kit/core";
import { messageOf } from "@kit/core/internal";
import { withoutUndefined } from "../contract/without-undefined.js";

type Attributes = Record<string, string | number | boolean | string[] | undefined>;

export interface OpenSpan {
  /** Adds attributes. Those that are undefined are left out. */
  set(attributes: Attributes): void;
  /** Runs `work` so that the spans which it starts lie inside this one. */
  within<T>(work: () => T): T;
  /** Marks the span as failed, and gives the error back. */
  fail(error: unknown, type?: string): unknown;
  end(): void;
}

interface SpanOptions {
  /** The package that records the span. */
  tracer: string;
  kind: "CLIENT" | "INTERNAL";
  attributes: Attributes;
  captureContent: boolean;
}

const typeOf = (error: unknown) =>
  error instanceof KitError ? error.code : error instanceof Error ? error.name : "_OTHER";

/** Starts a span on the tracer provider that the user has registered. */
export async function startSpan(name: string, options: SpanOptions): Promise<OpenSpan> {
  const { trace, context, SpanKind, SpanStatusCode } = await import("@opentelemetry/api");
  const attributes = withoutUndefined(options.attributes);
  const span = trace.getTracer(options.tracer).startSpan(name, { kind: SpanKind[options.kind], attributes });
  const active = trace.setSpan(context.active(), span);
  return {
    set: (more) => void span.setAttributes(withoutUndefined(more)),
    within: (work) => context.with(active, work),
    fail(error, type = typeOf(error)) {
      span.setAttribute("error.type", type);
      // A server's complaint may quote the prompt.
      span.setStatus({ code: SpanStatusCode.ERROR, message: options.captureContent ? messageOf(error) : undefined });
      return error;
    },
    end: () => span.end(),
  };
}
