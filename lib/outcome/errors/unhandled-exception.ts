import { LibraryError } from "./library-error.js";
import { summarize } from "./summarize.js";

/**
 * The error of {@link Result.try}, {@link Result.tryPromise} and `Task.try` when they are given no
 * mapper. Its `cause` is what was thrown, and its message is that exception's.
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
