import { checkString, fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { splitIdentifier } from "./identifier.js";
import type { CamelCased, TitleCased } from "./identifier-types.js";
import { lowerFirst, makesStep, upperFirst } from "./text.js";

interface CaseOptions<Preserve extends boolean = boolean> {
  /**
   * Whether an acronym keeps its capitals. By default it does, unless the whole text is in
   * capitals.
   */
  readonly preserveConsecutiveUppercase?: Preserve | undefined;
}

function joinWords(
  name: string,
  text: unknown,
  options: CaseOptions | undefined,
  start: (word: string) => string,
  delimiter: string,
): string {
  checkString(name, "data", text);
  const preserve = options?.preserveConsecutiveUppercase ?? true;
  if (typeof preserve !== "boolean")
    fail(name, "preserveConsecutiveUppercase", "a boolean", preserve);
  const keepsCapitals = preserve && /\p{Ll}/u.test(text);
  const parts = splitIdentifier(text);
  let joined = "";
  for (let i = 0; i < parts.length; i++) {
    const word = keepsCapitals ? parts[i]! : parts[i]!.toLowerCase();
    joined += i === 0 ? start(word) : delimiter + upperFirst(word);
  }
  return joined;
}

const camel: Operation = { name: "toCamelCase", run: toCamelCase };
const title: Operation = { name: "toTitleCase", run: toTitleCase };

/**
 * Converts a name to camelCase. Words are found as in {@link words} with `byCase`, in any writing
 * system. Punctuation is kept.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * map(["created_at", "ORDER-ID"], toCamelCase()); // => ["createdAt", "orderId"]
 * toCamelCase("inner HTML"); // => "innerHTML"
 * toCamelCase("inner HTML", { preserveConsecutiveUppercase: false }); // => "innerHtml"
 * ```
 */
export function toCamelCase<T extends string, Preserve extends boolean = true>(
  data: T,
  options?: CaseOptions<Preserve>,
): CamelCased<T, Preserve>;
export function toCamelCase<Preserve extends boolean = true>(
  options?: CaseOptions<Preserve>,
): <T extends string>(data: T) => CamelCased<T, Preserve>;
export function toCamelCase(data?: unknown, options?: CaseOptions): unknown {
  return makesStep(arguments.length, data)
    ? toStep(camel, data)
    : joinWords("toCamelCase", data, options, lowerFirst, "");
}

/**
 * Converts a name to Title Case: words that start with a capital, separated by spaces. Words are
 * found as in {@link words} with `byCase`, in any writing system. Small words such as "of" also get
 * a capital, because no language's rules are applied.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * map(["shippingAddress", "exportAsCSV"], toTitleCase()); // => ["Shipping Address", "Export As CSV"]
 * ```
 */
export function toTitleCase<T extends string, Preserve extends boolean = true>(
  data: T,
  options?: CaseOptions<Preserve>,
): TitleCased<T, Preserve>;
export function toTitleCase<Preserve extends boolean = true>(
  options?: CaseOptions<Preserve>,
): <T extends string>(data: T) => TitleCased<T, Preserve>;
export function toTitleCase(data?: unknown, options?: CaseOptions): unknown {
  return makesStep(arguments.length, data)
    ? toStep(title, data)
    : joinWords("toTitleCase", data, options, upperFirst, " ");
}
