import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { Stream } from "millrace";
import { expect, it, vi } from "vitest";
import { finish, sleep, useCleanClock } from "./support.js";

useCleanClock();

const ENOENT = new Error("no such file");

it.each<[string, (file: Stream<Uint8Array>) => Stream<unknown>]>([
  ["lines", (file) => Stream.lines(file)],
  ["a data-last step", Stream.chunk(2)],
  ["from", Stream.from],
  ["merge", (file) => Stream.merge([[], file])],
  ["zip", (file) => Stream.zip([[1], file])],
])("%s keeps the error of a file that fails before the first read", async (_, step) => {
  const file = createReadStream("no-such-file");
  const stream = step(file);
  await new Promise<void>((resolve) => file.on("close", () => resolve()));
  await expect(Stream.count(stream)).rejects.toMatchObject({ code: "ENOENT" });
});

it("keeps an error that comes between the start of a run and its first pull", async () => {
  const file = createReadStream("no-such-file");
  const iterator = Stream.lines(file)[Symbol.asyncIterator]();
  await new Promise<void>((resolve) => file.on("close", () => resolve()));
  await expect(iterator.next()).rejects.toMatchObject({ code: "ENOENT" });
});

const slowFile = () => Readable.from(Stream.tap(["tea"], () => sleep(100)));
const missingFile = () =>
  new Readable({ construct: (done) => void sleep(10).then(() => done(ENOENT)) });
const either = (index: number) => (index ? missingFile() : slowFile());

it.each<[string, () => Stream.Source<Stream.Source<unknown> & object>]>([
  ["an array", () => [slowFile(), missingFile()]],
  ["a Set", () => new Set([slowFile(), missingFile()])],
  ["an array that starts with something else", () => [["header"], slowFile(), missingFile()]],
  ["an array, behind another step", () => Stream.drop([slowFile(), missingFile()], 0)],
  ["an inner array", () => Stream.flatMap([0], () => [slowFile(), missingFile()])],
  ["the buffer of map", () => Stream.map([0, 1], either, { concurrency: 2 })],
  ["the buffer of an async map", () => Stream.map([0, 1], async (n) => either(n), { buffer: 2 })],
  [
    "a channel",
    () => {
      const files = Stream.channel<Readable>();
      for (const index of [0, 1]) files.tryPush(either(index));
      return files;
    },
  ],
])("keeps the error of a Node stream that waits its turn in %s", async (_, make) => {
  const run = Stream.count(Stream.flatMap(make(), (file) => file)).catch((error) => error);
  // Node's streams go on in `process.nextTick`, which the fake clock does not wait for.
  for (let i = 0; i < 15; i++) await vi.advanceTimersByTimeAsync(10);
  expect(await run).toBe(ENOENT);
});

it("adds one listener to a Node stream, however many steps are made of it", () => {
  const file = createReadStream("no-such-file");
  for (let i = 0; i < 20; i++) Stream.lines(file);
  expect(file.listenerCount("error")).toBe(1);
});

it("keeps the rejection of a promise in an array that is read later", async () => {
  const stream = Stream.from([Promise.resolve(1), Promise.reject("second")]);
  await finish(sleep(50));
  await expect(Stream.count(stream)).rejects.toBe("second");
});

it.each([Array.from, (items: unknown[]) => new Set(items)])(
  "keeps the rejection of a promise that waits behind a slower one: %#",
  async (collect) => {
    const items = [0, sleep(100), sleep(10).then(() => Promise.reject("third"))];
    await expect(finish(Stream.count(collect(items)))).rejects.toBe("third");
  },
);
