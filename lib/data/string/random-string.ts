import { checkNumber, fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { randomWord } from "../number/random-word.js";

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

const operation: Operation = { name: "randomString", run: randomString };

/**
 * Makes a string of random ASCII letters and digits. They come from `crypto.getRandomValues`, so
 * the string cannot be predicted.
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
  while (text.length < length!) {
    // Six bits can name two characters too many. Those draws are skipped, so that all stay as likely.
    text += ALPHABET[randomWord() & 63] ?? "";
  }
  return text;
}
