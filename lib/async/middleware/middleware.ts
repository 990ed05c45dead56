import type { Cancellable } from "../../internal/abort.js";

/**
 * Runs the inner layers of middleware. It uses the same context, unless you pass a new one.
 *
 * @example
 * ```ts
 * const asGuest = (context: { user: string }, next: Middleware.Next<{ user: string }>) =>
 *   next({ ...context, user: "guest" });
 * ```
 */
export type Next<Context, Out = unknown> = (context?: Context) => Promise<Out>;

/**
 * One layer of middleware, sync or async. It calls `next()` to run the inner layers, or skips them
 * by not calling it. Its return value becomes the result of `next()` in the layer outside it.
 *
 * @example
 * ```ts
 * const requireUser: Middleware<{ user?: string }, string> = (context, next) =>
 *   context.user ? next() : "401";
 * ```
 */
export type Middleware<Context, Out = unknown> = (
  context: Context,
  next: Next<Context, Out>,
  call: Cancellable,
) => Out | PromiseLike<Out>;

/**
 * A policy's second argument to `next`. It lifts the rule of one call, since retrying is what some
 * policies are for, and carries the signal for the layers inside.
 */
export interface Rerun {
  /** A key and not a class, since the policy may come from another copy of the library. */
  readonly "~rerun": Cancellable;
}

export type InnerNext = (context?: unknown, rerun?: Rerun) => Promise<unknown>;

export type Layer = (context: unknown, next: InnerNext, call: Cancellable) => unknown;
