import { checkNumber, fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

const operation: Operation = { name: "randomString", run: randomString };

/**
 * Makes a string of random ASCII letters and digits. It uses `Math.random`, so do not use it for
 * passwords or tokens. Use `crypto.randomUUID()` for those.
 *
 * @param length - Rounded up if it has a fraction; a negative one gives `""`.
 * @throws RangeError if `length` is `NaN` or `Infinity`.
 * @example
 * ```ts
 * /^[A-Za-z0-9]{8}$/.test(randomString(8)); // => true
 * ```
 */
export function randomString(length: number): string;
export function randomString(): (length: number) => string;
export function randomString(length?: number): unknown {
  if (arguments.length < 1) return toStep(operation);
  checkNumber("randomString", "length", length);
  if (!(length! < Infinity)) fail("randomString", "length", "finite", length, RangeError);
  let text = "";
  while (text.length < length!) text += ALPHABET[Math.floor(Math.random() * ALPHABET.length)];
  return text;
}
