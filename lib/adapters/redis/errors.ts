import { LibraryError } from "../../outcome/errors/library-error.js";

/**
 * The error of a call that {@link sharedRateLimit} did not start because Redis was unavailable.
 * Redis either did not respond in time or returned an error. `cause` is a {@link TimeoutError}, or
 * the Redis client's error.
 *
 * @example
 * ```ts
 * import { RedisUnavailableError } from "millrace/redis";
 *
 * const error = new RedisUnavailableError({ key: "mail", cause: new TimeoutError({ ms: 1000 }) });
 * error.message; // => 'Redis is unavailable for the rate limit "mail"'
 * ```
 */
export class RedisUnavailableError extends /* @__PURE__ */ LibraryError("RedisUnavailableError")<{
  key: string;
}> {
  constructor({ key, cause }: { readonly key: string; readonly cause: unknown }) {
    const message = `Redis is unavailable for the rate limit ${JSON.stringify(key)}`;
    super({ key, cause, message });
  }
}
