import type { Cancellable } from "../../internal/abort.js";

/**
 * Runs the rest of the middleware, with the same context or with the one that it is given.
 *
 * @example
 * ```ts
 * const asGuest = (context: { user: string }, next: Middleware.Next<{ user: string }>) =>
 *   next({ ...context, user: "guest" });
 * ```
 */
export type Next<Context, Out = unknown> = (context?: Context) => Promise<Out>;

/**
 * One layer of an onion, sync or async. It runs the layers inside it with `next()`, or stops by not
 * doing so. What it returns is what the `next()` of the layer outside it gives.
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
