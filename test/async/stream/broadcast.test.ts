import { pipe, Stream } from "millrace";
import { expect, expectTypeOf, it, vi } from "vitest";
import { finish, flush, sleep, tracked, upTo, useCleanClock, watch } from "./support.js";

useCleanClock();

const slowly = (stream: Stream<number>) => Stream.tap(stream, () => sleep(10));

it("gives every item to every reader, and reads the source once", async () => {
  const source = tracked(upTo(100));
  const all = await Promise.all(Stream.broadcast(source, 3).map((each) => Stream.toArray(each)));
  expect(all).toEqual([upTo(100), upTo(100), upTo(100)]);
  expect(source).toMatchObject({ reads: 100, closed: 0 });
});

it("lets the slowest reader set the pace, also one that has not started", async () => {
  const source = tracked(upTo(100));
  const [fast, late] = Stream.broadcast(source, 2, { buffer: 4 });
  const counted = Stream.count(fast);
  await flush();
  expect(source.reads).toBe(4);
  const collected = Stream.toArray(slowly(late));
  await vi.advanceTimersByTimeAsync(95);
  expect(source.reads).toBe(10 + 4);
  expect(await finish(Promise.all([counted, collected]))).toEqual([100, upTo(100)]);
});

it("goes on when one reader leaves, and the last one waits for the source's cleanup", async () => {
  const log: string[] = [];
  function* endless() {
    for (let n = 0; ; n++) yield n;
  }
  async function* source() {
    try {
      yield* endless();
    } finally {
      await sleep(20);
      log.push("closed");
    }
  }
  const [few, many] = Stream.broadcast(source(), 2);
  const read = async (stream: Stream<number>, count: number) =>
    log.push(`read ${await Stream.count(Stream.take(stream, count))}`);
  await finish(Promise.all([read(few, 2), read(many, 500)]));
  expect(log).toEqual(["read 2", "closed", "read 500"]);
});

it("gives the source's error to every reader, after its items", async () => {
  const seen: number[][] = [[], []];
  const [a, b] = Stream.broadcast(tracked([1, 2], new Error("disk")), 2);
  const runs = [a, slowly(b)].map((each, i) => Stream.forEach(each, (n) => seen[i]!.push(n)));
  const errors = await finish(Promise.all(runs.map((run) => run.catch(String))));
  expect(errors).toEqual(["Error: disk", "Error: disk"]);
  expect(seen.flat()).toEqual([1, 2, 1, 2]);
});

it("a graceful stop of one reader leaves the others alone", async () => {
  const [a, b] = Stream.broadcast(upTo(50), 2, { buffer: 2 });
  const stop = new AbortController();
  setTimeout(() => stop.abort(), 25);
  const [stopped, whole] = await finish(
    Promise.all([Stream.toArray(slowly(Stream.until(a, stop.signal))), Stream.toArray(b)]),
  );
  expect([stopped, whole]).toEqual([upTo(5), upTo(50)]);
});

it.each(["before", "after"])("a graceful stop %s it brings every item to all", async (place) => {
  const source = tracked(upTo(5000));
  const stop = new AbortController();
  const until = Stream.until(stop.signal);
  const loaded = Stream.tap(source, () => sleep(3));
  const streams =
    place === "before"
      ? Stream.broadcast(until(loaded), 2)
      : Stream.broadcast(loaded, 2).map(until);
  const last = vi.fn();
  const run = Promise.all(
    streams.map((each, i) => Stream.count(Stream.progress(i ? slowly(each) : each, last))),
  );
  setTimeout(() => stop.abort(), 50);
  expect(await finish(run)).toEqual([source.reads, source.reads]);
  expect([source.reads, source.closed]).toEqual([17, 1]);
  expect(last.mock.calls.map(([{ stopped }]) => stopped)).toEqual([true, true]);
});

it("refuses a second run of a stream, and leaves the first alone", async () => {
  const [only] = Stream.broadcast(tracked([1, 2]), 1);
  const first = watch(Stream.toArray(only));
  await expect(Stream.count(only)).rejects.toThrow("can be read only once");
  await flush();
  expect(first.value).toEqual([1, 2]);
});

it("is a tuple for a literal count", () => {
  expectTypeOf(pipe(["a"], Stream.broadcast(2))).toEqualTypeOf<[Stream<string>, Stream<string>]>();
  expectTypeOf(Stream.broadcast([1], upTo(3).length)).toEqualTypeOf<Stream<number>[]>();
  expectTypeOf(Stream.broadcast([1], 100)).toEqualTypeOf<Stream<number>[]>();
});
