import { holdMsOf } from "../../async/task/advice.js";
import { runTask } from "../../async/task/run.js";
import { taskStep } from "../../async/task/step.js";
import type { Policy } from "../../async/task/types.js";
import {
  checkAtLeast,
  checkCount,
  checkOptionalFunction,
  checkOptions,
  fail,
} from "../../internal/check.js";
import { err } from "../../outcome/result/result.js";
import { checkRedisClient, NAME } from "./client.js";
import type { RedisUnavailableError } from "./errors.js";
import { Line } from "./line.js";

/**
 * The options of {@link sharedRateLimit}.
 *
 * @example
 * ```ts
 * import type { SharedRateLimitOptions } from "millrace/redis";
 *
 * const mail: Omit<SharedRateLimitOptions, "client"> = { key: "mail", limit: 5, intervalMs: 1000 };
 * ```
 */
export interface SharedRateLimitOptions {
  /**
   * An `ioredis` client, or a connected `redis` client that is not in legacy mode. You are
   * responsible for closing it.
   */
  readonly client: { readonly eval: (...args: never) => unknown };
  /** The name of the quota. All users of a key must give the same `limit` and `intervalMs`. */
  readonly key: string;
  /**
   * How many calls may start in one window, across all processes. A call with a `cost` counts as
   * that many calls.
   */
  readonly limit: number;
  /** The length of the window, in milliseconds. It must be a whole number of seconds. */
  readonly intervalMs: number;
  /**
   * How long to wait for Redis to respond. By default 1000. Time during which the event loop is
   * blocked does not count.
   */
  readonly deadlineMs?: number | undefined;
  /**
   * What to do when Redis is unavailable. `"fail"`, the default, returns an `Err`. `"allow"` starts
   * the call.
   */
  readonly whenUnavailable?: "fail" | "allow" | undefined;
  /** Called for each call that was failed or allowed because Redis was unavailable. */
  readonly onUnavailable?: ((error: RedisUnavailableError) => void) | undefined;
}

/**
 * What {@link sharedRateLimit} returns: a policy under which each Task uses 1 of the limit.
 *
 * @example
 * ```ts
 * import type { SharedRateLimit } from "millrace/redis";
 *
 * const send = (tokens: SharedRateLimit, text: string) =>
 *   pipe(Task.ok(text), tokens.cost(text.length));
 * ```
 */
export interface SharedRateLimit<Added = never> extends Policy<Added> {
  /**
   * Returns a policy on the same quota, under which each Task uses `amount` of the limit. Calls
   * start in the order that they arrive, so a cheap call never overtakes an expensive one.
   *
   * @throws RangeError if `amount` is above the limit, or is not a whole number.
   */
  cost(amount: number): Policy<Added>;
}

function settingsOf(options: SharedRateLimitOptions) {
  const { client, key, limit, intervalMs, onUnavailable } = checkOptions(NAME, options);
  const { deadlineMs = 1000, whenUnavailable = "fail" } = options;
  checkRedisClient(client);
  if (typeof key !== "string" || !key) fail(NAME, "key", "a string that is not empty", key);
  checkCount(NAME, "limit", limit);
  if (limit === Infinity) fail(NAME, "limit", "finite", limit, RangeError);
  checkAtLeast(NAME, "intervalMs", intervalMs, 1000);
  if (intervalMs % 1000 !== 0)
    fail(NAME, "intervalMs", "a multiple of 1000", intervalMs, RangeError);
  checkAtLeast(NAME, "deadlineMs", deadlineMs, 1);
  if (whenUnavailable !== "fail" && whenUnavailable !== "allow") {
    fail(NAME, "whenUnavailable", '"fail" or "allow"', whenUnavailable);
  }
  checkOptionalFunction(NAME, "onUnavailable", onUnavailable);
  return { client, key, limit, intervalMs, deadlineMs, whenUnavailable, onUnavailable };
}

/**
 * Makes a rate limit that several processes share through Redis. It is a Task policy. At most
 * `limit` Tasks start in each window, counted across all processes that use the same `key`. The
 * other Tasks wait for the next window. An abort ends the wait at once. It needs the package
 * `rate-limiter-flexible`.
 *
 * If a Task fails with an error that has `retryAfterMs`, such as the {@link HttpError} of a 429, the
 * calls of all processes wait for that long, but at most 60 seconds.
 *
 * Unlike {@link Task.rateLimit}, it uses a fixed window, which opens with its first call. As a
 * result, **nearly twice the limit can start around the boundary between two windows**.
 *
 * @throws RangeError if `intervalMs` is not a whole number of seconds. TypeError for a client in
 * legacy mode. A Task rejects if `rate-limiter-flexible` is not installed, or 100,000 calls are
 * already waiting.
 * @example
 * ```ts services
 * import { Redis } from "ioredis";
 * import { sharedRateLimit } from "millrace/redis";
 *
 * const client = new Redis(process.env.REDIS_URL!);
 * const quota = sharedRateLimit({ client, key: "mail", limit: 10, intervalMs: 1000 });
 * await pipe(Task.ok("sent"), quota)(); // => { ok: true, value: "sent" }
 * await pipe(Task.ok("sent to three"), quota.cost(3))(); // => { ok: true, value: "sent to three" }
 * await client.quit();
 * ```
 */
export function sharedRateLimit(
  options: SharedRateLimitOptions & { readonly whenUnavailable: "allow" },
): SharedRateLimit;
export function sharedRateLimit(
  options: SharedRateLimitOptions,
): SharedRateLimit<RedisUnavailableError>;
export function sharedRateLimit(options: SharedRateLimitOptions): unknown {
  const settings = settingsOf(options);
  const { limit, whenUnavailable, onUnavailable } = settings;
  const line = new Line(settings);
  const policyFor = (cost: number) =>
    taskStep(NAME, async (task, signal) => {
      const outage = await line.enter(cost, signal);
      if (outage) {
        onUnavailable?.(outage);
        if (whenUnavailable === "fail") return err(outage);
      }
      const result = await runTask(NAME, task, signal);
      const holdMs = result.ok ? 0 : holdMsOf(result);
      if (holdMs > 0) await line.hold(holdMs);
      return result;
    });

  return Object.assign(policyFor(1), {
    cost(amount: number) {
      checkCount(NAME, "cost", amount, 0);
      if (amount > limit) fail(NAME, "cost", `at most the limit, ${limit}`, amount, RangeError);
      return policyFor(amount);
    },
  });
}
