import { fail } from "../../internal/check.js";

/**
 * A key of {@link Task.perKey}, {@link Task.cache} or {@link Task.share}. It is compared by value.
 *
 * @example
 * ```ts
 * const key: Task.Key = JSON.stringify(["ada", "login"]);
 * ```
 */
export type Key = string | number | bigint | boolean | symbol;

/** A missing key would be shared by strangers, and an object would never match an equal one. */
export function checkPrimitiveKey(name: string, argument: string, key: unknown): void {
  if (key === undefined || key === null || key === Object(key) || Number.isNaN(key)) {
    fail(name, argument, "a string, a number or another primitive value", key);
  }
}

/** The function from an input to its checked key, for the `key` option of the function `name`. */
export function keyFunction(
  name: string,
  keyOf: ((input: unknown) => unknown) | undefined,
): (input: unknown) => unknown {
  return (input) => {
    if (keyOf) {
      const key = keyOf(input);
      checkPrimitiveKey(name, "what key returns", key);
      return key;
    }
    // Callers with no input ask for the same thing.
    if (typeof input !== "object" || input === null) return input;
    return fail(name, "the input", "a primitive value, unless the key option is given", input);
  };
}
