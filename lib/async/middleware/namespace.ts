import type { Middleware as Type } from "./middleware.js";

/**
 * Builds onion-style middleware with a typed context. It includes ready-made layers based on the
 * Task policies.
 *
 * @example
 * ```ts
 * const handle = Middleware.compose<{ path: string }>([
 *   Middleware.timeout(2000),
 *   (context, next) => (context.path === "/health" ? "up" : next()),
 *   () => "not found",
 * ]);
 * await handle({ path: "/health" }); // => "up"
 * ```
 */
export * as Middleware from "./index.js";
export type Middleware<Context, Out = unknown> = Type<Context, Out>;
