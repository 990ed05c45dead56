import { createReadStream } from "node:fs";
import { Stream } from "millrace";
import { expect, it } from "vitest";
import { finish, sleep, useCleanClock } from "./support.js";

useCleanClock();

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
