import { checkFunction, fail } from "../../internal/check.js";
import type { UnknownStep } from "../../internal/types.js";
import { orCall, refusePromise } from "../../outcome/core/calls.js";
import type { Literal, OrCall } from "../../outcome/core/types.js";
import { err, ok, type Result } from "../../outcome/result/result.js";

declare const brands: unique symbol;

/**
 * The mark of a branded type. It exists only for the compiler.
 *
 * @example
 * ```ts
 * type Sku = string & Brand.Mark<string, "Sku">;
 * ```
 */
export interface Mark<T, Name extends string> {
  readonly [brands]: { readonly [Key in Name]: T };
}

/**
 * A `T` that the compiler treats as a separate type, so that you cannot use a plain `T` in its
 * place. At run time it is the plain value. A type can have several brands.
 *
 * @example
 * ```ts
 * type UserId = Brand<string, "UserId">;
 * type OrderId = Brand<string, "OrderId">;
 * ```
 */
export type Brand<T, Name extends string> = T & Mark<T, Name>;

type Branded = { readonly [brands]: unknown };

type Plain<B extends Branded> = B[typeof brands][keyof B[typeof brands]];

/**
 * Brands a value without checking it. Use it for identifiers and other types where every value is
 * valid. Unlike a cast, it still requires the correct underlying type.
 *
 * @example
 * ```ts
 * type UserId = Brand<string, "UserId">;
 * const id = Brand.unchecked<UserId>("u7"); // => "u7"
 * ```
 */
export function unchecked<B extends Branded>(value: Plain<NoInfer<B>>): B {
  return value as B;
}

/**
 * Makes a function that validates a value and brands it. A value that passes the test gives an
 * `Ok`, typed `Brand<T, Name>`. Any other value gives an `Err`.
 *
 * @param error - The error, or a function that makes it from the value.
 * @throws TypeError from the constructor, if `test` returns a promise.
 * @example
 * ```ts
 * type Email = Brand<string, "Email">;
 * const toEmail = Brand.checked("Email", (text: string) => text.includes("@"), "not an email");
 *
 * const email: Result<Email, string> = toEmail("ada@example.com");
 * // => Result.ok("ada@example.com")
 * toEmail("ada"); // => Result.err("not an email")
 * ```
 */
export function checked<Name extends string, T, const E extends Literal>(
  name: Name,
  test: (value: T) => boolean,
  error: OrCall<T, E>,
): (value: T) => Result<Brand<T, Name>, E>;
export function checked(name: string, test: UnknownStep, error: unknown): UnknownStep {
  if (typeof name !== "string") fail("Brand.checked", "name", "a string", name);
  checkFunction("Brand.checked", "test", test);
  if (error === undefined)
    fail("Brand.checked", "error", "an error or a function that makes one", error);
  const argument = `the test of ${name}`;
  return (value) => {
    const passed = test(value);
    refusePromise("Brand.checked", argument, passed, "Result.filterAsync");
    return passed ? ok(value) : err(orCall(error, value));
  };
}
