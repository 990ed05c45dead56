import { checkString } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { splitIdentifier } from "./identifier.js";
import type { Delimited } from "./identifier-types.js";

const kebab: Operation = { name: "toKebabCase", run: toKebabCase };
const snake: Operation = { name: "toSnakeCase", run: toSnakeCase };

function joinLowered(text: string, delimiter: string): string {
  const parts = splitIdentifier(text);
  let joined = parts[0] ?? "";
  for (let i = 1; i < parts.length; i++) joined += delimiter + parts[i];
  return joined.toLowerCase();
}

/**
 * Converts a name to kebab-case: lower-case words joined by `-`. Words are found as in
 * {@link words} with `byCase`, in any writing system. Punctuation is kept.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * toKebabCase("parseHTMLString"); // => "parse-html-string"
 * toKebabCase("Crème Brûlée"); // => "crème-brûlée"
 * ```
 */
export function toKebabCase<T extends string>(data: T): Delimited<T, "-">;
export function toKebabCase(): <T extends string>(data: T) => Delimited<T, "-">;
export function toKebabCase(data?: string): unknown {
  if (arguments.length < 1) return toStep(kebab);
  checkString("toKebabCase", "data", data);
  return joinLowered(data, "-");
}

/**
 * Converts a name to snake_case: lower-case words joined by `_`. Words are found as in
 * {@link words} with `byCase`, in any writing system. Punctuation is kept.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * map(["createdAt", "addressLine2"], toSnakeCase()); // => ["created_at", "address_line_2"]
 * ```
 */
export function toSnakeCase<T extends string>(data: T): Delimited<T, "_">;
export function toSnakeCase(): <T extends string>(data: T) => Delimited<T, "_">;
export function toSnakeCase(data?: string): unknown {
  if (arguments.length < 1) return toStep(snake);
  checkString("toSnakeCase", "data", data);
  return joinLowered(data, "_");
}
