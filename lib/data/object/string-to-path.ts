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

/** Reads a quoted key that may have escapes, one character at a time. */
type Quoted<
  Text,
  Quote extends string,
  Key extends string = "",
> = Text extends `${Quote}]${infer Rest}`
  ? [Key, ...Parsed<Rest>]
  : Text extends `\\${infer Escaped extends "'" | '"' | "\\"}${infer Rest}`
    ? Quoted<Rest, Quote, `${Key}${Escaped}`>
    : Text extends `${infer First}${infer Rest}`
      ? Quoted<Rest, Quote, `${Key}${First}`>
      : never;

type AfterBracket<Text> = Text extends `${infer Quote extends "'" | '"'}${infer Rest}`
  ? Rest extends `${string}\\${string}`
    ? [Quoted<Rest, Quote>] extends [never]
      ? Unescaped<Text>
      : Quoted<Rest, Quote>
    : Unescaped<Text>
  : Unescaped<Text>;

type Unescaped<Text> = Text extends `'${infer Key}']${infer Rest}`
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

/** The key that starts at `start`, and the index of the quote that ends it. */
function readQuoted(
  text: string,
  start: number,
  quote: string,
): { key: string; end: number } | undefined {
  let key = "";
  for (let i = start; i < text.length; i++) {
    if (text[i] === quote && text[i + 1] === "]") return { key, end: i };
    if (text[i] === "\\" && /['"\\]/.test(text.charAt(i + 1))) i++;
    key += text[i];
  }
  // No quote is left to end the key, so the backslash in `["C:\"]` was no escape.
  const end = text.indexOf(`${quote}]`, start);
  return end < 0 ? undefined : { key: text.slice(start, end), end };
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
      const quoted = readQuoted(text, i + 2, quote);
      if (quoted) {
        path.push(quoted.key);
        i = quoted.end;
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
 * index becomes a number. A key in quotes may hold dots and brackets, and a backslash there escapes a
 * quote or another backslash. A literal path gives a literal tuple.
 * In a pipe, `stringToPath` and `stringToPath()` are the same step.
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
