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

/** An `Err` if Redis is unavailable. It rejects for an abort, or for a client that cannot work. */
type Answer<T> = Promise<Result<T, unknown>>;

export interface Counter {
  /** Adds `cost` to the count in Redis, whether or not it fits. */
  add(cost: number, signal: AbortSignal): Answer<Window>;
  /** Holds back every process for at least `ms`, and gives the time that is left. 0 only asks. */
  hold(ms: number, signal?: AbortSignal): Answer<number>;
}

/** A key of its own, since changing the window's end would also reset its count. */
const HOLD = `local left, ms = redis.call("pttl", KEYS[1]), tonumber(ARGV[1])
if ms > 0 and ms > left then redis.call("set", KEYS[1], 1, "px", ARGV[1]) end
return math.max(left, ms)`;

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

  const hold = async (ms: number): Promise<number> => {
    const input = { keys: [`millrace:rate-limit-hold:${key}`], arguments: [String(Math.ceil(ms))] };
    const left = Number(await watched(HOLD, input));
    return Number.isInteger(left) ? left : fail(NAME, "Redis's answer", "a number", left);
  };

  const inTime = async <T>(request: Promise<T>, signal?: AbortSignal): Answer<T> => {
    try {
      return ok(await withDeadline(request, client, deadlineMs, signal));
    } catch (cause) {
      signal?.throwIfAborted();
      if (wrongAnswer) fail(NAME, "what client.eval returns", "a promise", wrongAnswer.value);
      return err(cause);
    }
  };

  return {
    add: (cost, signal) => inTime(consume(cost), signal),
    hold: (ms, signal) => inTime(hold(ms), signal),
  };
}
