import { hashOf } from "@kit/core/internal/hash";
import { quotaGate, type RateLimits } from "./quota-gate.js";
import { queueAt, type RateLimiter } from "./rate-limiter.js";
import { inSeries, rateLimiter } from "./with-rate-limit.js";

// A limit belongs to an account on a server, not to a model object, so this is the one thing that clients share.
const limiters = new Map<string, WeakRef<RateLimiter>>();
const unused = new FinalizationRegistry<string>((name) => limiters.get(name)?.deref() ?? limiters.delete(name));

function shared(identity: unknown[], create: () => RateLimiter): RateLimiter {
  const name = hashOf(identity, 64);
  const known = limiters.get(name)?.deref();
  if (known) return known;
  const limiter = create();
  limiters.set(name, new WeakRef(limiter));
  unused.register(limiter, name);
  return limiter;
}

/** The limiter of all calls to one endpoint with one key. Clients that state equal limits share those too. */
export function sharedLimiter(endpoint: string, key: string | undefined, limits?: RateLimits): RateLimiter {
  const learning = shared([endpoint, key], () => rateLimiter());
  if (!limits) return learning;
  const identity = [endpoint, key, limits.requestsPerMinute, limits.tokensPerMinute];
  return shared(identity, () => inSeries(queueAt(quotaGate(limits)), learning));
}
