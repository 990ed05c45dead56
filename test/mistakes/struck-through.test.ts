import ts from "typescript";
import { expect, it } from "vitest";
import { compileSnippets } from "../support/snippets.js";

/** Code that compiles and is wrong, and the function that the editor must suggest. */
const MISTAKES: [code: string, instead: string][] = [
  ["pipe(count, Task.map((n) => save(n)));", "Task.flatMap"],
  ["pipe(count, Task.map(save));", "Task.flatMap"],
  ["Task.map(count, async (n) => (n ? save(n) : n));", "Task.flatMap"],
  ["Task.map(count, (n) => check(n));", "Task.flatMap"],
  ["Task.map(count, () => Task.ok(1));", "Task.flatMap"],
  ["pipe(count, Task.mapError((error) => save(error)));", "Task.recover"],
  ["Task.mapError(count, check);", "Task.recover"],
  ["pipe(count, Task.tap((n) => checkAsync(n)));", "Task.flatMap"],
  ["Task.tap(count, check);", "Task.flatMap"],
  ['Task.try(async () => Result.err("busy"));', "Task.from"],
  ["Task.try(({ signal }) => count(signal), String);", "Task.from"],
  ["Task.try(() => count);", "Task.from"],
  ["Result.map(parsed, (n) => check(n));", "Result.flatMap"],
  ["pipe(parsed, Result.map((n) => check(n)));", "Result.flatMap"],
  ["pipe(parsed, Result.map(async (n) => n));", "Result.mapAsync"],
  ["pipe(parsed, Result.mapAsync((n) => checkAsync(n)));", "Result.flatMapAsync"],
  ["Result.tryPromise(() => checkAsync(1));", "Result.flatMapAsync"],
  ['Task.fetch("/", (response) => response.body);', "Stream.fetch"],
  ["memoize((id: string) => load(id), { maxSize: 5 });", "Task.cache"],
];

const CORRECT = [
  "pipe(count, Task.map((n) => n + 1), Task.mapError((error) => error._tag));",
  "pipe(count, Task.map(async (n) => ({ ok: n > 0 })), Task.tap((value) => console.log(value)));",
  "pipe(count, Task.map(validate));",
  "pipe(count, Task.map((n) => ({ later: save(n) })));",
  "pipe(count, Task.map(() => () => JSON.parse('')), Task.map(() => async () => JSON.parse('')));",
  "Task.map(count, (n) => JSON.parse(String(n)));",
  "Task.map(count, (n): unknown => n);",
  "Task.map(count, JSON.parse('') as any);",
  "pipe(parsed, Result.map(JSON.parse('') as any));",
  "Task.try(JSON.parse('') as any);",
  "Task.try(() => { throw new Error(); });",
  "Task.try(async ({ signal }) => { throw signal.reason; }, String);",
  'Task.try(({ signal }) => fetch("/", { signal }));',
  "Result.map(parsed, (n) => JSON.parse(String(n)));",
  "Result.map(parsed, () => { throw new Error(); });",
  "<T>(f: (n: number) => T) => [Task.map(count, f), pipe(count, Task.map((n) => f(n)))];",
  "<T>(f: () => Promise<T>) => [Task.try(f), Result.tryPromise(f), Result.mapAsync(parsed, f)];",
  "<T, E>(r: Result<T, E>) => [Result.map(r, (value) => value), pipe(r, Result.map((v) => [v]))];",
  "<T, E>(t: Task<T, E>) => pipe(t, Task.map((value) => value), Task.mapError((error) => error));",
  "const same: unknown = memoize(JSON.parse('') as any);",
  "const change = Task.map;",
];

const { service, pathOf, textOf, errorsOf } = compileSnippets([
  ...MISTAKES.map(([code]) => code),
  ...CORRECT,
]);

function struckIn(code: string) {
  expect(errorsOf(code), "compile errors").toEqual([]);
  return service.getSuggestionDiagnostics(pathOf(code)).filter((each) => each.reportsDeprecated);
}

function hover(code: string, position: number) {
  const { documentation, tags = [] } = service.getQuickInfoAtPosition(pathOf(code), position)!;
  const deprecation = tags.find(({ name }) => name === "deprecated");
  return {
    summary: ts.displayPartsToString(documentation),
    deprecation: deprecation && ts.displayPartsToString(deprecation.text),
  };
}

it.each(MISTAKES)("the editor strikes through %s", (code, instead) => {
  const advice = struckIn(code).map(({ start }) => hover(code, start).deprecation);
  expect(advice).toEqual([expect.stringContaining(`\`${instead}\``)]);
});

it.each(CORRECT)("the editor accepts %s", (code) => {
  expect(struckIn(code).map(({ messageText }) => messageText)).toEqual([]);
});

it("a correct call shows the function's description, and no deprecation", () => {
  const code = CORRECT[0]!;
  expect(hover(code, textOf(code).lastIndexOf("map("))).toEqual({
    summary: expect.stringContaining("Transforms a Task's value"),
    deprecation: undefined,
  });
});

it("the list of completions strikes through no function", () => {
  const code = CORRECT[0]!;
  const position = textOf(code).lastIndexOf("map(");
  const { entries } = service.getCompletionsAtPosition(pathOf(code), position, {})!;
  expect(entries.map(({ name }) => name)).toContain("map");
  expect(entries.filter(({ kindModifiers }) => kindModifiers?.includes("deprecated"))).toEqual([]);
});
