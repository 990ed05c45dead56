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

it("refuses a `read` that returns a stream, and names Stream.fetch", () => {
  const { errorsOf } = compileSnippets([...streams, ...values]);
  expect(values.flatMap(errorsOf)).toEqual([]);
  for (const code of streams) expect(JSON.stringify(errorsOf(code))).toContain("use Stream.fetch");
});
