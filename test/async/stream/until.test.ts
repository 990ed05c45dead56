import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter, on } from "node:events";
import { PassThrough } from "node:stream";
import { pipe, Stream, Task } from "millrace";
import { expect, it, vi } from "vitest";
import { finish, silent, sleep, useCleanClock, watch } from "./support.js";

useCleanClock();

function stopAfter(ms: number) {
  const stop = new AbortController();
  setTimeout(() => stop.abort(), ms);
  return Stream.until(stop.signal);
}

/** Takes a job from a queue at once, and answers five seconds later. */
const queue = (taken = 0) => ({ dequeue: (ms = 5000, job = ++taken) => sleep(ms).then(() => job) });

async function* jobs({ dequeue } = queue()) {
  for (;;) yield await dequeue();
}

it.each<[string, () => Stream.Source<number>]>([
  ["an async generator", jobs],
  [
    "a generator of promises",
    function* ({ dequeue } = queue()) {
      for (;;) yield dequeue();
    },
  ],
  [
    "an iterator with no return()",
    ({ dequeue } = queue()) => ({
      [Symbol.asyncIterator]: () => ({ next: async () => ({ value: await dequeue() }) }),
    }),
  ],
  ["Stream.from", () => Stream.from(() => jobs())],
  ["the inner source of flatMap", () => Stream.flatMap([0], () => jobs())],
  ["one source of merge", () => Stream.merge([jobs(), []])],
  ["a broadcast", () => Stream.broadcast(jobs(), 1)[0]],
  ["a transform", () => Stream.through(jobs(), () => new TransformStream<number, number>())],
])("delivers the job that is in flight in %s", async (_, make) => {
  expect(await finish(pipe(make(), stopAfter(7000), Stream.toArray()))).toEqual([1, 2]);
});

it("has run the generator's cleanup when the stream ends", async () => {
  const cleanUp = vi.fn();
  async function* source() {
    try {
      yield* jobs();
    } finally {
      await sleep(50).then(cleanUp);
    }
  }
  const run = pipe(source(), stopAfter(10), Stream.count()).then(() => cleanUp.mock.calls.length);
  expect(await finish(run)).toBe(1);
});

it("gives an iterator that has closed one second to answer", async () => {
  const { dequeue } = queue();
  const closing: Stream<number> = {
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: await dequeue(900) }),
      return: async () => ({ done: true, value: undefined }),
    }),
  };
  expect(await finish(pipe(closing, stopAfter(10), Stream.toArray()))).toEqual([1]);
  expect(await finish(pipe(silent(), stopAfter(10), Stream.toArray()))).toEqual([]);
});

it.each<[string, () => Stream.Source<unknown>]>([
  ["a Node stream", () => new PassThrough()],
  ["a web stream", () => new ReadableStream()],
  ["events.on", () => on(new EventEmitter(), "job")],
])("ends at once while %s is idle", async (_, make) => {
  const run = watch(pipe(make(), stopAfter(10), Stream.count()));
  await vi.advanceTimersByTimeAsync(10);
  expect(run).toEqual({ state: "resolved", value: 0 });
});

it("leaves the end of the wait for a stuck generator to the consumer's signal", async () => {
  async function* stuck() {
    yield await new Promise(() => {});
  }
  const deadline = new AbortController();
  const run = watch(pipe(stuck(), stopAfter(10), Stream.count(deadline)));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(run.state).toBe("pending");
  deadline.abort("deadline");
  await vi.advanceTimersByTimeAsync(0);
  expect(run.error).toBe("deadline");
});

it("aborts the signal of a waiting inner source only after the calls that use it", async () => {
  async function* idle(signal: AbortSignal) {
    yield 1;
    await sleep(60_000, signal);
  }
  const saved = Stream.from(({ signal }) =>
    Stream.map(idle(signal), (n) => sleep(100, signal).then(() => n), { concurrency: 2 }),
  );
  const run = watch(pipe(saved, stopAfter(10), Stream.toArray()));
  await vi.advanceTimersByTimeAsync(100);
  expect(run).toEqual({ state: "resolved", value: [1] });
});

it.each<[string, () => Stream.Source<unknown>]>([
  ["a Node stream", () => new PassThrough()],
  ["a web stream", () => new ReadableStream()],
  ["a channel", () => Stream.channel()],
  ["a broadcast", () => Stream.broadcast(new ReadableStream(), 1)[0]],
  ["withPolicy", () => Stream.withPolicy(new ReadableStream(), Task.limit(1))],
])("finishes in the reader's async context when another user stops %s", async (_, make) => {
  const [user, stop] = [new AsyncLocalStorage<string>(), new AbortController()];
  const last = Stream.chunk(Stream.until(Stream.merge([[1], make()]), stop.signal), 5);
  const run = user.run("ada", () => Stream.toArray(Stream.map(last, () => user.getStore())));
  await vi.advanceTimersByTimeAsync(10);
  user.run("admin", () => stop.abort());
  expect(await run).toEqual(["ada"]);
  user.disable();
});
