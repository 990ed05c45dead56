import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { Result, Stream, Task } from "millrace";
import { expect, it } from "vitest";
import { generate } from "../../support/sources.js";

async function* rows() {
  yield* ["a\n", "b\n"];
}

it.each<[string, () => Stream.Source<string>]>([
  ["a Node stream", () => Readable.from(rows())],
  ["a web stream", () => new Response("a\nb\n").body!.pipeThrough(new TextDecoderStream())],
  ["an async generator", rows],
  ["a generator", () => generate(["a\n", "b\n"])],
  ["the iterator of a Set", () => new Set(["a\n", "b\n"]).values()],
  ["a readline interface", () => createInterface(Readable.from(rows()))],
  ["a wrapper around one generator", (only = rows()) => ({ [Symbol.asyncIterator]: () => only })],
])("refuses to read %s twice, and reads a new one for each run", async (_, make) => {
  const lines = Stream.lines(make());
  await Stream.count(lines);
  await expect(Stream.count(lines)).rejects.toThrow(
    "Stream.lines: the source can be read only once",
  );
  const fresh = Stream.lines(Stream.from(() => make()));
  expect(await Stream.toArray(fresh)).toEqual(await Stream.toArray(fresh));
});

it("reads a collection, or any source that starts again, any number of times", async () => {
  for (const source of [["a", "b"], new Set("ab"), "ab", { [Symbol.asyncIterator]: rows }]) {
    expect([await Stream.count(source), await Stream.count(source)]).toEqual([2, 2]);
  }
});

it("refuses a second reader at the same time, and leaves the first alone", async () => {
  const source = rows();
  const runs = await Promise.allSettled([Stream.count(source), Stream.count(source)]);
  expect(runs).toMatchObject([{ value: 2 }, { status: "rejected" }]);
});

it("refuses a Node stream that other code has read", async () => {
  const file = Readable.from(rows());
  await text(file);
  await expect(Stream.count(file)).rejects.toThrow("Stream.count: the source can be read only");
});

it("ends a retry around a generator with an error that keeps the first failure", async () => {
  const jobs = generate([1, 2, 3, 4]);
  const busy = new Error("busy");
  let attempts = 0;
  const saveAll = Task.try(() => {
    attempts++;
    return Stream.forEach(jobs, (job) => job === 2 && Promise.reject(busy));
  });
  const { cause } = Result.unwrapErr(await Task.retry(saveAll, { attempts: 5, delayMs: 0 })());
  expect(cause).toMatchObject({ message: expect.stringContaining("only once"), cause: busy });
  expect(attempts).toBe(2);
});
