import ts from "typescript";
import { expect, it } from "vitest";
import { compileSnippets } from "../../support/snippets.js";

const streams = [
  'Task.fetch("/", (response) => Stream.lines(response.body!));',
  'Task.fetch("/", (response) => response.body);',
  'Task.fetch("/", async (response) => response.body!.getReader(), { readError: (r) => r.text() });',
];
const values = [
  'Task.fetch("/", (response) => response.json());',
  'Task.fetch("/", (response) => response.text(), { method: "POST" });',
  'Task.fetch("/", (response): Promise<unknown> => response.json());',
  'Task.fetch("/", (response) => Stream.toArray(Stream.lines(response.body!)));',
  'Task.fetch("/", () => {});',
  'export const get = <T>(read: (response: Response) => Promise<T>) => Task.fetch("/", read);',
];

it("marks a `read` that returns a stream as deprecated, names Stream.fetch, and still compiles", () => {
  const { service, pathOf, textOf, errorsOf } = compileSnippets([...streams, ...values]);
  const isDeprecated = (code: string) =>
    service
      .getSuggestionDiagnostics(pathOf(code))
      .some(({ reportsDeprecated }) => reportsDeprecated);
  expect([...streams, ...values].flatMap(errorsOf)).toEqual([]);
  expect([...streams, ...values].filter(isDeprecated)).toEqual(streams);
  const code = streams[0]!;
  const info = service.getQuickInfoAtPosition(pathOf(code), textOf(code).lastIndexOf("fetch"));
  const tag = info?.tags?.find(({ name }) => name === "deprecated");
  expect(ts.displayPartsToString(tag?.text)).toContain("Stream.fetch");
});
