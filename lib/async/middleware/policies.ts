import type { Literal } from "../../outcome/core/types.js";
import type { CircuitBreaker, CircuitBreakerOptions } from "../task/circuit-breaker.js";
import { circuitBreaker as breakerPolicy } from "../task/circuit-breaker.js";
import type { CircuitOpenError, QueueFullError, TimeoutError } from "../task/errors.js";
import { type Limit, limit as limitPolicy } from "../task/limit.js";
import {
  type RateLimit,
  type RateLimitOptions,
  rateLimit as rateLimitPolicy,
} from "../task/rate-limit.js";
import { type RepeatOptions, repeat as repeatPolicy } from "../task/repeat.js";
import { type RetryOptions, retry as retryPolicy } from "../task/retry.js";
import { type TimeoutOptions, timeout as timeoutPolicy } from "../task/timeout.js";
import type { Fixed, Policy } from "../task/types.js";
import { fromPolicy, type Generic, type Guard } from "./from-policy.js";

/** A middleware with the methods of the policy that it was made from. */
type Stateful<P, E> = Guard<E> & Pick<P, keyof P>;

/** Its `cost` gives a middleware too. */
type Rated<E> = Stateful<Omit<RateLimit, "cost">, E> & { cost(cost: number): Guard<E> };

function stateful<P extends Policy<unknown>>(policy: P): Pick<P, keyof P> {
  return Object.assign(fromPolicy(policy), policy);
}

/**
 * Runs the inner layers again while they return an `Err`, as {@link Task.retry} does. To retry
 * exceptions, put {@link Middleware.rescue} inside it.
 *
 * @example
 * ```ts
 * const send = Middleware.compose<{ tries: number }>([
 *   Middleware.retry({ attempts: 3, delayMs: 1 }),
 *   (context) => (++context.tries < 3 ? Result.err("busy") : "sent"),
 * ]);
 * await send({ tries: 0 }); // => "sent"
 * ```
 */
export function retry<E = unknown>(options?: RetryOptions<E>): Generic {
  return fromPolicy(retryPolicy(options as RetryOptions));
}

/**
 * Runs the inner layers `times` times, or until they return an `Err`, as {@link Task.repeat} does.
 *
 * @example
 * ```ts
 * const ring = Middleware.compose<{ rings: number }>([
 *   Middleware.repeat({ times: 3 }),
 *   (context) => ++context.rings,
 * ]);
 * await ring({ rings: 0 }); // => 3
 * ```
 */
export function repeat(options: RepeatOptions): Generic {
  return fromPolicy(repeatPolicy(options));
}

/**
 * Limits the inner layers to `ms` milliseconds, like {@link Task.timeout}. When the time is up,
 * their signal is aborted and no further layer starts. It then returns an `Err` with a
 * {@link TimeoutError}.
 *
 * @example
 * ```ts
 * const handle = Middleware.compose([Middleware.timeout(5), () => new Promise(() => {})]);
 * const output = await handle({});
 * Result.isResult(output) && !output.ok && output.error instanceof TimeoutError; // => true
 * ```
 */
export function timeout<const E extends Literal = TimeoutError>(
  ms: number,
  options?: TimeoutOptions<E>,
): Guard<Fixed<E>> {
  return fromPolicy(timeoutPolicy(ms, options) as Policy) as Guard<E>;
}

/**
 * Limits how many calls run the inner layers at the same time, to at most `concurrency`. It has the
 * options and the methods of {@link Task.limit}.
 *
 * @example
 * ```ts
 * const slots = Middleware.limit(1);
 * const handle = Middleware.compose([slots, async () => "done"]);
 * const calls = [handle({}), handle({})];
 * slots.inspect().waiting; // => 1
 * await Promise.all(calls);
 * ```
 */
export function limit(concurrency: number): Stateful<Limit, never>;
export function limit(
  concurrency: number,
  options: { readonly maxWaiting: number },
): Stateful<Limit, QueueFullError>;
export function limit(concurrency: number, options?: { readonly maxWaiting: number }): unknown {
  return stateful(limitPolicy(concurrency, options!));
}

/**
 * Limits how often the inner layers run, to at most `limit` calls in any period of `intervalMs`. It
 * has the options and the methods of {@link Task.rateLimit}. With `maxWaiting: 0`, it refuses a
 * call instead of making it wait.
 *
 * @example
 * ```ts
 * const quota = Middleware.rateLimit({ limit: 1, intervalMs: 60_000, maxWaiting: 0 });
 * const handle = Middleware.compose([quota, () => "served"]);
 * await handle({}); // => "served"
 * const output = await handle({});
 * Result.isResult(output) && !output.ok && output.error instanceof QueueFullError; // => true
 * ```
 */
export function rateLimit(
  options: RateLimitOptions & { readonly maxWaiting: number },
): Rated<QueueFullError>;
export function rateLimit(options: RateLimitOptions): Rated<never>;
export function rateLimit(options: RateLimitOptions): unknown {
  const policy = rateLimitPolicy(options);
  return Object.assign(stateful(policy), { cost: (cost: number) => fromPolicy(policy.cost(cost)) });
}

/**
 * Stops running inner layers that keep returning an `Err`. While the circuit is open, it returns an
 * `Err` with a {@link CircuitOpenError}. It has the options and the methods of
 * {@link Task.circuitBreaker}.
 *
 * @example
 * ```ts
 * const breaker = Middleware.circuitBreaker({ minimumCalls: 1 });
 * await Middleware.compose([breaker, () => Result.err("down")])({});
 * breaker.inspect().status; // => "open"
 * ```
 */
export function circuitBreaker<E = unknown>(
  options?: CircuitBreakerOptions<E>,
): Stateful<CircuitBreaker, CircuitOpenError>;
export function circuitBreaker(options?: CircuitBreakerOptions): unknown {
  return stateful(breakerPolicy(options));
}
