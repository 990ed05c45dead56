import { checkString } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { splitIdentifier } from "./identifier.js";
import { makesStep } from "./text.js";

interface WordsOptions {
  /** Whether to split names too: at changes of case, at `-` and `_`, and around digits. */
  readonly byCase?: boolean | undefined;
}

const operation: Operation = { name: "words", run: words };

/**
 * Splits text into words at white space. With `byCase`, it also splits between the words of a name,
 * such as a camelCase name. Punctuation stays with its word, and no word is empty.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * words("  two large\tteas, please "); // => ["two", "large", "teas,", "please"]
 * words("parseHTMLString_v2", { byCase: true }); // => ["parse", "HTML", "String", "v", "2"]
 * ```
 */
export function words(data: string, options?: WordsOptions): string[];
export function words(options?: WordsOptions): (data: string) => string[];
export function words(data?: unknown, options?: WordsOptions): unknown {
  if (makesStep(arguments.length, data)) return toStep(operation, data);
  checkString("words", "data", data);
  return options?.byCase ? splitIdentifier(data) : (data.match(/[^\s\u0085]+/g) ?? []);
}
