import { Result, Stream, Task } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { flush, lengthen, sleep, tracked, upTo, useCleanClock, watch } from "./support.js";

useCleanClock();

type Step = (source: Stream<number>) => Stream<number>;

/** Several times what the call stack has room for. */
const LENGTH = 10_000;
const chain = (source: Stream<number>, step: Step) => upTo(LENGTH).reduce(step, source);

it("gives the items of 100,000 steps", async () => {
  let stream = Stream.from([0, 1]);
  for (let step = 0; step < 100_000; step++) stream = Stream.map(stream, (n) => n + 1);
  expect(await Stream.toArray(stream)).toEqual([100_000, 100_001]);
}, 30_000);

it("gives the item of a flatMap that calls itself 100,000 times", async () => {
  const search = (page: number): Stream<number> =>
    Stream.flatMap([page], async (n) => (n === 100_000 ? [n] : search(n + 1)));
  expect(await Stream.toArray(search(0))).toEqual([100_000]);
}, 30_000);

it.each<[string, Step]>([
  ["from", (s) => Stream.from(s)],
  ["parallel map", (s) => Stream.map(s, async (n) => n, { concurrency: 2 })],
  ["flatMap", (s) => Stream.flatMap(s, (n) => [n])],
  ["take", (s) => Stream.take(s, 3)],
  ["merge", (s) => Stream.merge([s, []])],
  ["timeout", (s) => Stream.timeout(s, { firstMs: Infinity })],
  ["broadcast", (s) => Stream.broadcast(s, 1)[0]],
  ["fromTask", (s) => Stream.fromTask(Task.ok(s))],
  ["open", (s) => Stream.fromTask(Stream.open(s))],
])(
  "gives the items of a long chain of %s",
  async (_, step) => {
    expect(await Stream.toArray(chain(tracked([1, 2, 3]), step))).toEqual([1, 2, 3]);
  },
  30_000,
);

describe.each<[string, Step]>([
  ["steps", (s) => Stream.filter(s, () => true)],
  ["inner sources", (s) => Stream.flatMap([0], () => s)],
])("a long chain of %s closes its source once", (_, step) => {
  const bug = new Error("bug");

  it.each<[string, () => unknown]>([
    ["an Err", () => Result.err(bug)],
    ["a throw", () => Promise.reject(bug)],
  ])("after %s at either end", async (_, fail) => {
    const [first, second] = [tracked([1], "hang"), tracked([1], "hang")];
    await expect(Stream.count(chain(Stream.tap(first, fail), step))).rejects.toBe(bug);
    await expect(Stream.count(Stream.tap(chain(second, step), fail))).rejects.toBe(bug);
    expect([first.closed, second.closed]).toEqual([1, 1]);
  });

  it("after a take, and reads no further", async () => {
    const source = tracked(upTo(9));
    expect(await Stream.toArray(Stream.take(chain(source, step), 2))).toEqual([0, 1]);
    expect(source).toMatchObject({ reads: 2, closed: 1 });
  });

  it("after an abort", async () => {
    const [source, controller] = [tracked([1], "hang"), new AbortController()];
    const run = watch(Stream.count(chain(source, step), controller));
    await flush();
    controller.abort("enough");
    await flush();
    expect([run.error, source.closed]).toEqual(["enough", 1]);
  });

  it("after a graceful stop, and loses no item", async () => {
    const [source, stop] = [tracked(upTo(9)), new AbortController()];
    const stopping = Stream.tap(source, (n) => n === 2 && stop.abort());
    expect(await Stream.toArray(Stream.until(chain(stopping, step), stop.signal))).toEqual(upTo(3));
    expect(source).toMatchObject({ reads: 3, closed: 1 });
  });
});

describe("at the far end of a long chain", () => {
  const closingWith = (close: () => Promise<never>): Stream<number> => ({
    [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: close }),
  });

  it("a cleanup is awaited, and its error is not lost", async () => {
    const source = closingWith(() => sleep(500).then(() => Promise.reject("disk")));
    const run = watch(Stream.count(Stream.take(lengthen(source), 1)));
    await vi.advanceTimersByTimeAsync(500);
    expect(run.error).toBe("disk");
  });

  it("a cleanup that hangs does not hold up an abort", async () => {
    const controller = new AbortController();
    const source = lengthen(closingWith(() => new Promise(() => {})));
    const run = watch(Stream.forEach(source, () => controller.abort("enough"), controller));
    await vi.advanceTimersByTimeAsync(100);
    expect(run.error).toBe("enough");
  });

  it("a graceful stop leaves out half a line", async () => {
    const stop = new AbortController();
    const text = Stream.until(tracked(["one\ntw"], "idle"), stop.signal);
    const lines = Stream.tap(Stream.lines(lengthen(text)), () => stop.abort());
    expect(await Stream.toArray(lines)).toEqual(["one"]);
  });

  it("a graceful stop ends a generator that waits for its signal", async () => {
    async function* idle(signal: AbortSignal) {
      yield 1;
      await sleep(60_000, signal);
    }
    const stop = new AbortController();
    const source = Stream.from(({ signal }) => lengthen(idle(signal)));
    const run = watch(Stream.toArray(Stream.until(source, stop.signal)));
    await flush();
    stop.abort();
    await flush();
    expect(run.value).toEqual([1]);
  });

  it("a reader of a broadcast stops together with a near one", async () => {
    const [source, stop] = [tracked(upTo(9)), new AbortController()];
    const stopping = Stream.tap(source, (n) => n === 2 && stop.abort());
    const [near, far] = Stream.broadcast(stopping, 2);
    const read = (s: Stream<number>) => Stream.toArray(Stream.until(s, stop.signal));
    expect(await Promise.all([read(near), read(lengthen(far))])).toEqual([upTo(3), upTo(3)]);
  });
});
