import { LibraryError } from "./library-error.js";

/**
 * The exception for a broken assumption in a program, such as calling {@link Result.unwrap} on an
 * `Err`. A Panic is a bug to fix, not a failure to handle. Its `cause` is the value that was found
 * instead of the expected one.
 *
 * @example
 * ```ts
 * const panic = new Panic({ message: "The cart has no owner", cause: { cartId: "c1" } });
 * String(panic); // => "Panic: The cart has no owner"
 * ```
 */
export class Panic extends /* @__PURE__ */ LibraryError("Panic")<{ message: string }> {}
