import { getEventListeners } from "node:events";
import { pipe, Result, Stream, Task } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { generate } from "../../support/sources.js";
import {
  finish,
  flush,
  lengthen,
  silent,
  sleep,
  tracked,
  upTo,
  useCleanClock,
  watch,
} from "./support.js";

useCleanClock();

type Step = (source: Stream<number>) => Stream<unknown>;
type Work = (item: number, context: Stream.Context) => Promise<unknown>;
const parallel = { concurrency: 4 };
const pass = async () => true;

/** Each step that has a callback, made to call `work` for every item. */
const calling: Record<string, (work: Work) => Step> = {
  map: (work) => Stream.map(work),
  "parallel map": (work) => Stream.map(work, parallel),
  "unordered map": (work) => Stream.map(work, { ...parallel, ordered: false }),
  "a map before a long chain": (work) => (source) => lengthen(Stream.map(source, work)),
  mapTask: (work) =>
    Stream.mapTask(
      (n: number, { index }) =>
        async (signal) =>
          Result.ok(await work(n, { index, signal: signal! })),
      parallel,
    ),
  flatMap: (work) => Stream.flatMap(async (n: number, context) => [await work(n, context)]),
  "parallel flatMap": (work) =>
    Stream.flatMap(async (n: number, context) => [await work(n, context)], parallel),
  filter: (work) => Stream.filter((n: number, context) => work(n, context).then(pass)),
  takeWhile: (work) => Stream.takeWhile((n: number, context) => work(n, context).then(pass)),
  tap: (work) => Stream.tap(work),
  scan: (work) => Stream.scan((_, n: number, context) => work(n, context).then(() => n), 0),
  progress: (work) =>
    Stream.progress(({ count }, context) => work(count, context), { intervalMs: 0 }),
  distinct: (work) => Stream.distinct((n: number, context) => work(n, context).then(() => n)),
  divert: (work) => (source) =>
    pipe(
      source,
      Stream.map((n) => Result.err(n)),
      Stream.divert(work),
    ),
};

const steps: Record<string, Step> = {
  ...Object.fromEntries(Object.entries(calling).map(([name, step]) => [name, step(pass)])),
  from: Stream.from,
  "from a function": (source) => Stream.from(() => source),
  "inner source of flatMap": (source) => Stream.flatMap([0], () => source),
  take: Stream.take(1000),
  drop: Stream.drop(1),
  chunk: Stream.chunk(1000, { maxWaitMs: 5000 }),
  until: Stream.until(new AbortController().signal),
  timeout: Stream.timeout({ idleMs: 60_000 }),
  debounce: Stream.debounce(60_000),
  throttle: (source) => Stream.throttle(Stream.chunk(source, 1000), 60_000),
  "distinct with no key": Stream.distinct(),
  switchMap: Stream.switchMap((n) => (n === 3 ? [n] : [])),
  "inner source of switchMap": (source) => Stream.switchMap([0], () => source),
  sse: (source) => Stream.sse(Stream.map(source, (n) => `data: ${n}\n\n`)),
  through: Stream.through(() => new TransformStream<number, number>()),
  broadcast: (source) => Stream.zip(Stream.broadcast(source, 2)),
  withPolicy: (source) => Stream.withPolicy(source, Task.limit(1)),
  open: (source) => Stream.fromTask(Stream.open(source, Task.retry())),
  merge: (source) => Stream.merge([source, []]),
  zip: (source) => Stream.zip([upTo(1000), source]),
  lines: (source) => Stream.lines(Stream.map(source, (n) => `${n}\n`)),
};

describe.each(Object.entries(steps))("%s", (_, step) => {
  it("settles a pending next() and return() at once, and closes the source", async () => {
    const source = silent();
    const iterator = step(source)[Symbol.asyncIterator]();
    const next = watch(iterator.next());
    await flush();
    const returned = watch(iterator.return!());
    await flush();
    const done = { state: "resolved", value: { done: true, value: undefined } };
    expect([next, returned]).toEqual([done, done]);
    await iterator.return!();
    expect(await iterator.next()).toEqual(done.value);
    expect(source.closed).toBe(1);
  });

  it("rejects at once on an abort during a pull", async () => {
    const source = tracked([1, 2], "hang");
    const controller = new AbortController();
    const run = watch(Stream.count(step(source), controller));
    await flush();
    controller.abort("enough");
    await flush();
    expect(run).toEqual({ state: "rejected", error: "enough" });
    expect(source.closed).toBe(1);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  });

  it("passes on a failure of its source unchanged", async () => {
    const error = new Error("disk");
    await expect(Stream.count(step(tracked([1, 2], error)))).rejects.toBe(error);
  });

  it("reads nothing before it is asked", async () => {
    const source = tracked([1, 2]);
    const iterator = step(source)[Symbol.asyncIterator]();
    await flush();
    await iterator.return!();
    expect(source.reads).toBe(0);
  });

  it("refuses to read a generator twice", async () => {
    const stream = step(generate([1, 2, 3]) as never);
    await Stream.count(stream);
    await expect(Stream.count(stream)).rejects.toThrow("can be read only once");
  });

  it.each(["before", "after"])("loses nothing to an until %s it", async (place) => {
    const source = tracked([1, 2, 3], "idle");
    const stop = new AbortController();
    const until = Stream.until(stop.signal);
    const run = watch(
      Stream.toArray(place === "before" ? step(until(source)) : until(step(source))),
    );
    await flush();
    stop.abort();
    await flush();
    expect(run).toEqual({
      state: "resolved",
      value: await Stream.toArray(step(tracked([1, 2, 3]))),
    });
    expect(source.closed).toBe(1);
  });
});

describe.each(Object.entries(calling))("the callback of %s", (_, step) => {
  it("fails the stream with its own exception, and the source is closed", async () => {
    const source = tracked(upTo(500));
    const bug = new TypeError("bug");
    await expect(Stream.count(step(() => Promise.reject(bug))(source))).rejects.toBe(bug);
    expect(source.closed).toBe(1);
  });

  it("gets an abort through its signal, and is awaited with its cleanup", async () => {
    const reasons: unknown[] = [];
    const controller = new AbortController();
    const work: Work = (_, { signal }) =>
      sleep(10_000, signal).catch((reason) => sleep(50).then(() => reasons.push(reason)));
    const run = watch(Stream.count(step(work)(tracked([1], "hang")), controller));
    await flush();
    controller.abort("enough");
    await vi.advanceTimersByTimeAsync(49);
    expect(run.state).toBe("pending");
    await vi.advanceTimersByTimeAsync(1);
    expect([run, reasons]).toEqual([{ state: "rejected", error: "enough" }, ["enough"]]);
  });

  it("gives one rejection when the source fails too", async () => {
    const [disk, bug] = [new Error("disk"), new Error("bug")];
    const work = () => sleep(10).then(() => Promise.reject(bug));
    const run = watch(Stream.count(step(work)(tracked([1, 2], disk))));
    await vi.runAllTimersAsync();
    expect([disk, bug]).toContain(run.error);
  });

  it("keeps a signal that never aborts once it has succeeded", async () => {
    const signals: AbortSignal[] = [];
    const controller = new AbortController();
    const work: Work = async (_, { signal }) => signals.push(signal);
    watch(Stream.count(step(work)(tracked([1, 2], "hang")), controller));
    await flush();
    controller.abort();
    await flush();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
  });

  it("is not aborted by a graceful stop", async () => {
    const stop = new AbortController();
    const source = tracked(upTo(5000));
    const work = vi.fn<Work>((_, { signal }) => sleep(10, signal));
    const run = pipe(source, step(work), Stream.until(stop.signal), Stream.count());
    setTimeout(() => stop.abort(), 25);
    await finish(run);
    expect(source.reads).toBeLessThan(20);
    expect(work.mock.calls.length).toBeGreaterThanOrEqual(source.reads);
  });
});

const ends: Record<
  string,
  (source: Stream<number>, options: Stream.RunOptions) => Promise<unknown>
> = {
  toArray: Stream.toArray,
  count: Stream.count,
  writeTo: (source, options) => Stream.writeTo(source, new WritableStream(), options),
  forEach: (source, options) => Stream.forEach(source, pass, options),
  reduce: (source, options) => Stream.reduce(source, (a, b) => a + b, 0, options),
  countBy: (source, options) => Stream.countBy(source, String, options),
  reduceBy: (source, options) =>
    Stream.reduceBy(
      source,
      String,
      (a, b) => a + b,
      () => 0,
      options,
    ),
};

describe.each(Object.entries(ends))("%s", (_, end) => {
  it("closes the source unread if its signal has already aborted", async () => {
    const source = tracked([1]);
    await expect(end(source, { signal: AbortSignal.abort("late") })).rejects.toBe("late");
    expect(source).toMatchObject({ reads: 0, closed: 1 });
  });

  it("rejects at once when its signal aborts", async () => {
    const controller = new AbortController();
    const run = end(silent(), controller);
    controller.abort("enough");
    await expect(run).rejects.toBe("enough");
  });

  it("leaves no listener on a long-lived signal, and no warning", async () => {
    const { signal } = new AbortController();
    await Promise.all(upTo(50).map(() => end(Stream.until(tracked([1]), signal), { signal })));
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});
