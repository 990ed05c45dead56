import { fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { Named } from "./types.js";

type Segment<Text> = Text extends ""
  ? []
  : Text extends `-${string}`
    ? [Text]
    : Text extends `${infer Index extends number}`
      ? [number extends Index ? Text : Index]
      : [Text];

type Dotted<Text> = Text extends `${infer Head}.${infer Rest}`
  ? [...Segment<Head>, ...Dotted<Rest>]
  : Segment<Text>;

type Parsed<Text> = Text extends `${infer Head}[${infer Tail}`
  ? [...Dotted<Head>, ...AfterBracket<Tail>]
  : Dotted<Text>;

type AfterBracket<Text> = Text extends `'${infer Key}']${infer Rest}`
  ? [Key, ...Parsed<Rest>]
  : Text extends `"${infer Key}"]${infer Rest}`
    ? [Key, ...Parsed<Rest>]
    : Text extends `${infer Inside}]${infer Rest}`
      ? [...Dotted<Inside>, ...Parsed<Rest>]
      : never;

type PathIn<Text> = Text extends Named<Text> ? Parsed<Text> : (string | number)[];

function toKey(text: string): string | number {
  if (text[0]! > "9") return text;
  const index = Number(text);
  return Number.isSafeInteger(index) && index >= 0 && `${index}` === text ? index : text;
}

function malformed(text: string): never {
  return fail("stringToPath", "text", "a path with one ] after each [", text, SyntaxError);
}

function parse(text: string): (string | number)[] {
  if (typeof text !== "string") fail("stringToPath", "text", "a string", text);
  const path: (string | number)[] = [];
  let inBrackets = false;
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char !== "." && char !== "[" && char !== "]") continue;
    if (i > start) path.push(toKey(text.slice(start, i)));
    if (char !== ".") {
      if (inBrackets !== (char === "]")) malformed(text);
      inBrackets = !inBrackets;
    }
    const quote = text[i + 1];
    if (char === "[" && (quote === "'" || quote === '"')) {
      const end = text.indexOf(`${quote}]`, i + 2);
      if (end >= 0) {
        path.push(text.slice(i + 2, end));
        i = end;
      }
    }
    start = i + 1;
  }
  if (inBrackets) malformed(text);
  if (start < text.length) path.push(toKey(text.slice(start)));
  return path;
}

const operation: Operation = { name: "stringToPath", run: parse };

/**
 * Splits a path written with dots and brackets into keys, for {@link pathOr} and {@link setPath}. An
 * index becomes a number, and a key in quotes is taken as it stands. A literal path gives a literal
 * tuple. In a pipe, `stringToPath` and `stringToPath()` are the same step.
 *
 * @throws SyntaxError if brackets are nested or do not pair up.
 * @throws TypeError if `text` is not a string.
 * @example
 * ```ts
 * stringToPath("lines[0].sku"); // => ["lines", 0, "sku"]
 * stringToPath("hosts['example.com'].port"); // => ["hosts", "example.com", "port"]
 * ```
 */
export function stringToPath<Text extends string | undefined = undefined>(
  text?: Text,
): Text extends string ? PathIn<Text> : <Later extends string>(text: Later) => PathIn<Later>;
export function stringToPath(text?: unknown): unknown {
  if (arguments.length < 1) return toStep(operation);
  return operation.run(text);
}
