import { fail } from "../../internal/check.js";
import { none, type Option, some } from "./option.js";

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function read(name: string, pattern: RegExp, text: string): number {
  if (typeof text !== "string") fail(name, "text", "a string", text);
  return pattern.test(text) ? Number(text) : Number.NaN;
}

/**
 * Parses a base-ten integer from text, and returns it as an Option. The whole text must be the
 * integer, with no white space around it. The integer must be small enough for a number to hold
 * exactly.
 *
 * @example
 * ```ts
 * Option.parseInt("-42"); // => Option.some(-42)
 * Option.parseInt("42px"); // => Option.none()
 * Option.parseInt("9007199254740993"); // => Option.none()
 * ```
 */
export function parseInt(text: string): Option<number> {
  const value = read("Option.parseInt", INTEGER, text);
  return Number.isSafeInteger(value) ? some(value) : none();
}

/**
 * Parses a finite decimal number from text, and returns it as an Option. The number may have an
 * exponent. The whole text must be the number, with no white space around it.
 *
 * @example
 * ```ts
 * Option.parseFloat("1.5e3"); // => Option.some(1500)
 * Option.parseFloat("1,5"); // => Option.none()
 * Option.parseFloat(""); // => Option.none()
 * ```
 */
export function parseFloat(text: string): Option<number> {
  const value = read("Option.parseFloat", DECIMAL, text);
  return Number.isFinite(value) ? some(value) : none();
}
