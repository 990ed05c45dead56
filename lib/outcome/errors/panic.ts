import { LibraryError } from "./library-error.js";

/**
 * Thrown when a program's assumption turns out false, as by {@link Result.unwrap} of an `Err`. It is
 * a bug to fix, not a failure to handle. Its `cause` is what was found instead.
 *
 * @example
 * ```ts
 * const panic = new Panic({ message: "The cart has no owner", cause: { cartId: "c1" } });
 * String(panic); // => "Panic: The cart has no owner"
 * ```
 */
export class Panic extends /* @__PURE__ */ LibraryError("Panic")<{ message: string }> {}
