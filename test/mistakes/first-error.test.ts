import { expect, it } from "vitest";
import { compileSnippets } from "../support/snippets.js";
import { ACCEPTED, REFUSED } from "./lost-failures.js";

/** Code that does not compile, and what the first three lines of its first error must say. */
const MISTAKES: [code: string, says: string][] = [
  // A misspelt name
  ["pipe(count, Task.retry({ retries: 3 }));", "'retries' does not exist"],
  ["Task.rateLimit({ limit: 5, interval: 1000 });", "Did you mean to write 'intervalMs'?"],
  ['prop(order, "totl");', `'"totl"' is not assignable to parameter of type 'keyof Order'`],
  [
    'pipe(orders, map(prop("totl")));',
    `'"totl"' is not assignable to parameter of type 'keyof Order'`,
  ],
  ['pipe(order, pick(["totl"]));', `Did you mean '"total"'?`],
  ["pipe(parsed, Result.match({ ok: String, error: String }));", "Did you mean to write 'err'?"],

  // A missing case
  [
    "pipe(count, Task.match({ ok: String, err: matchError({ NotFound: () => 404 }) }));",
    "Property 'Forbidden' is missing",
  ],
  [
    "pipe(parsed, Result.match({ ok: String, err: matchError({ NotFound: () => 404 }) }));",
    "Property 'Forbidden' is missing",
  ],
  [
    "pipe(count, Task.mapError(matchError({ NotFound: () => 404 })));",
    "Property 'Forbidden' is missing",
  ],
  ["parsed.value;", "Property 'value' does not exist on type 'Err<"],

  // A plain value where a Result belongs
  [
    "Task.gen(function* (bind) { const n = yield* bind(count); return n + 1; });",
    "return Result.ok(value)",
  ],
  [
    "Result.gen(function* (bind) { const n = yield* bind(parsed); return n + 1; });",
    "return Result.ok(value)",
  ],
  ["Task.gen(function* (bind) { return Result.ok(yield bind(count)); });", "yield* bind"],
  ["pipe(count, Task.flatMap((n) => n + 1));", "use Task.map"],
  ["pipe(parsed, Result.flatMap((n) => n + 1));", "use Result.map"],

  // Async work where nothing would wait for it or run it
  ["pipe(parsed, Result.flatMap(checkAsync));", "Result.flatMapAsync"],
  [
    "pipe(orders, filter(async (each) => each.paid));",
    "'Promise<boolean>' is not assignable to type 'boolean'",
  ],

  // An argument in another library's form
  [
    'pipe(orders, groupBy("id"));',
    "'string' is not assignable to parameter of type 'ItemCallback<",
  ],
  ['Task.try(fetch("/"));', "'Promise<Response>' is not assignable to parameter of type '(call"],
  ["count({ signal });", "'signal' does not exist in type 'AbortSignal'"],

  ...REFUSED,
];

const { errorsOf } = compileSnippets([...MISTAKES.map(([code]) => code), ...ACCEPTED]);

it.each(MISTAKES)("the first error for %s names the mistake", (code, says) => {
  const [first = "no error"] = errorsOf(code);
  expect(first.split("\n").slice(0, 3).join("\n")).toContain(says);
});

it.each(ACCEPTED)("%s compiles", (code) => {
  expect(errorsOf(code)).toEqual([]);
});
