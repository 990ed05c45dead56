import { checkRunaway } from "../../async/task/gate.js";
import { limit } from "../../async/task/limit.js";
import { runTask } from "../../async/task/run.js";
import { taskStep } from "../../async/task/step.js";
import type { Task } from "../../async/task/task.js";
import type { Policy } from "../../async/task/types.js";
import { abortable, sleep } from "../../internal/abort.js";
import {
  checkAtLeast,
  checkCount,
  checkOptionalFunction,
  checkOptions,
  fail,
} from "../../internal/check.js";
import { err, ok, type Result } from "../../outcome/result/result.js";
import { openCounter } from "./counter.js";
import { RedisUnavailableError } from "./errors.js";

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
  /** A client of `ioredis`, or a connected one of `redis`. It stays yours to close. */
  readonly client: { readonly eval: (...args: never) => unknown };
  /** Names the quota. All who use one key must give the same `limit` and `intervalMs`. */
  readonly key: string;
  /** How many calls may start in one window, in all processes together. */
  readonly limit: number;
  /** The window's length: a whole number of seconds, in milliseconds. */
  readonly intervalMs: number;
  /** How long to wait for each answer from Redis. By default 1000. */
  readonly deadlineMs?: number | undefined;
  /** Without an answer, `"fail"` (the default) gives an `Err`, and `"allow"` starts the call. */
  readonly whenUnavailable?: "fail" | "allow" | undefined;
  /** Told of each call that was failed or allowed for want of an answer. */
  readonly onUnavailable?: ((error: RedisUnavailableError) => void) | undefined;
}

const NAME = "sharedRateLimit";

function settingsOf(options: SharedRateLimitOptions) {
  const { client, key, limit, intervalMs, onUnavailable } = checkOptions(NAME, options);
  const { deadlineMs = 1000, whenUnavailable = "fail" } = options;
  if (typeof client?.eval !== "function") fail(NAME, "client", "a Redis client", client);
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

/** Makes a Task that ends when its caller may start, or when Redis has failed to say. */
function admission(settings: ReturnType<typeof settingsOf>): Task<unknown, RedisUnavailableError> {
  const line = limit(1);
  let counter: ReturnType<typeof openCounter> | undefined;
  let fullUntil = 0;
  let outage: RedisUnavailableError | undefined;

  /** Gives whether the call was let in. */
  const ask = async (signal?: AbortSignal): Promise<Result<boolean, RedisUnavailableError>> => {
    counter ??= openCounter(settings);
    const answer = await (await abortable(counter, signal))(signal);
    if (!answer.ok) {
      outage = new RedisUnavailableError({ key: settings.key, cause: answer.error });
      return err(outage);
    }
    outage = undefined;
    fullUntil = performance.now() + answer.value;
    return ok(answer.value === 0);
  };

  // While the window is full or Redis is away, only the first in line asks. Its failure goes for all
  // behind it, so that none waits out the deadlines of the others, and requests do not pile up.
  const waitInLine = (signal?: AbortSignal) => {
    checkRunaway(NAME, line.inspect().waiting);
    const knownOutage = outage;
    return line(async () => {
      for (;;) {
        if (outage && outage !== knownOutage) return err(outage);
        const waitMs = fullUntil - performance.now();
        if (waitMs > 0) await sleep(waitMs, signal);
        const answer = await ask(signal);
        if (!answer.ok || answer.value) return answer;
      }
    })(signal);
  };

  return async (signal) => {
    signal?.throwIfAborted();
    const isClear = !outage && line.inspect().running === 0 && fullUntil <= performance.now();
    const answer = isClear ? await ask(signal) : ok(false);
    return !answer.ok || answer.value ? answer : waitInLine(signal);
  };
}

/**
 * Makes a Task policy that lets at most `limit` Tasks start in a window, counted in Redis across all
 * processes that use the same `key`. The others wait for the next window; an abort ends the wait at
 * once. It needs the package `rate-limiter-flexible`.
 *
 * Unlike that of {@link Task.rateLimit}, the window is fixed: it opens with its first call, so
 * **nearly twice the limit can start around the edge between two windows**.
 *
 * @throws RangeError if `intervalMs` is not a whole number of seconds. A Task rejects if
 * `rate-limiter-flexible` is not installed, or 100,000 calls are already waiting.
 * @example
 * ```ts services
 * import { Redis } from "ioredis";
 * import { sharedRateLimit } from "millrace/redis";
 *
 * const client = new Redis(process.env.REDIS_URL!);
 * const quota = sharedRateLimit({ client, key: "mail", limit: 10, intervalMs: 1000 });
 * await pipe(Task.ok("sent"), quota)(); // => { ok: true, value: "sent" }
 * await client.quit();
 * ```
 */
export function sharedRateLimit(
  options: SharedRateLimitOptions & { readonly whenUnavailable: "allow" },
): Policy;
export function sharedRateLimit(options: SharedRateLimitOptions): Policy<RedisUnavailableError>;
export function sharedRateLimit(options: SharedRateLimitOptions): unknown {
  const settings = settingsOf(options);
  const { whenUnavailable, onUnavailable } = settings;
  const admit = admission(settings);
  return taskStep(NAME, async (task, signal) => {
    const admitted = await admit(signal);
    if (!admitted.ok) {
      onUnavailable?.(admitted.error);
      if (whenUnavailable === "fail") return admitted;
    }
    return runTask(NAME, task, signal);
  });
}
