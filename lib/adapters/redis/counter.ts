import { fail } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { err, ok, type Result } from "../../outcome/result/result.js";
import { loadPeer } from "../peers.js";
import { type Client, type Evaluate, evaluatorOf, NAME } from "./client.js";
import { withDeadline } from "./deadline.js";

export interface Quota {
  readonly client: Client;
  readonly key: string;
  readonly limit: number;
  readonly intervalMs: number;
  readonly deadlineMs: number;
}

export interface Window {
  /** How much of the limit was unused before the request. */
  readonly room: number;
  readonly endsInMs: number;
}

/**
 * Adds `cost` to the count in Redis, whether or not it fits. It gives an `Err` if Redis is
 * unavailable, and rejects for an abort or a client that cannot work.
 */
export type Counter = (cost: number, signal: AbortSignal) => Promise<Result<Window, unknown>>;

export async function openCounter(quota: Quota): Promise<Counter> {
  const { client, key, limit, intervalMs, deadlineMs } = quota;
  const { RateLimiterRedis, RateLimiterRes } = await loadPeer(
    "millrace/redis",
    "rate-limiter-flexible",
    () => import("rate-limiter-flexible"),
  );
  const evaluate = evaluatorOf(client);
  // The engine reports a client that gives no promise as it does an outage, which may be allowed.
  let wrongAnswer: { value: unknown } | undefined;
  const watched: Evaluate = (script, input) => {
    const value = evaluate(script, input);
    wrongAnswer = isThenable(value) ? undefined : { value };
    return value;
  };
  const limiter = new RateLimiterRedis({
    storeClient: { eval: watched },
    useRedisPackage: true,
    keyPrefix: "millrace:rate-limit",
    points: limit,
    duration: intervalMs / 1000,
  });

  const consume = async (cost: number): Promise<Window> => {
    // The engine rejects with its usual answer when the count is over the limit.
    const { consumedPoints, msBeforeNext } = await limiter.consume(key, cost).catch((refusal) => {
      if (refusal instanceof RateLimiterRes) return refusal;
      throw refusal;
    });
    if (!Number.isInteger(consumedPoints)) fail(NAME, "Redis's count", "a number", consumedPoints);
    return { room: limit - (consumedPoints - cost), endsInMs: Math.max(1, msBeforeNext) };
  };

  return async (cost, signal) => {
    try {
      return ok(await withDeadline(consume(cost), client, deadlineMs, signal));
    } catch (cause) {
      signal.throwIfAborted();
      if (wrongAnswer) fail(NAME, "what client.eval returns", "a promise", wrongAnswer.value);
      return err(cause);
    }
  };
}
