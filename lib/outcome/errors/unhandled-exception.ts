import { LibraryError } from "./library-error.js";
import { summarize } from "./summarize.js";

/**
 * Wraps an exception that was caught without a function to map it. It is the default error of
 * {@link Result.try}, {@link Result.tryPromise} and `Task.try`. Its `cause` is the thrown value,
 * and its message is that exception's message.
 *
 * @example
 * ```ts
 * const error = new UnhandledException({ cause: new RangeError("too far") });
 * error.message; // => "too far"
 * error.cause instanceof RangeError; // => true
 * ```
 */
export class UnhandledException extends /* @__PURE__ */ LibraryError("UnhandledException") {
  constructor({ cause }: { readonly cause: unknown }) {
    super({ message: summarize(cause).message, cause });
  }
}
