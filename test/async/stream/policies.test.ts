import { getEventListeners } from "node:events";
import {
  CircuitOpenError,
  flow,
  HttpError,
  pipe,
  Result,
  Stream,
  Task,
  TimeoutError,
} from "millrace";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { finish, flush, silent, sleep, tracked, upTo, useCleanClock, watch } from "./support.js";

useCleanClock();

const busy = new HttpError({ status: 503 });
const bug = new TypeError("bug");
const retry = Task.retry({ attempts: 3, delayMs: 10 });

/** A stream whose runs read the given sources in turn. */
function inTurn<T>(...sources: Stream<T>[]) {
  const stream = {
    runs: 0,
    [Symbol.asyncIterator]: () => sources[stream.runs++]![Symbol.asyncIterator](),
  };
  return stream;
}
const after = <T>(ms: number, source: Stream<T>) =>
  Stream.from(({ signal }) => sleep(ms, signal).then(() => source));
const read = <T>(task: Task<Stream.Source<T>, unknown>) =>
  finish(Stream.toArray(Stream.fromTask(task)));

describe("open", () => {
  it("reads only the first item, and then gives the whole stream once", async () => {
    const source = tracked([1, 2, 3]);
    const opened = Result.unwrap(await Stream.open(source)());
    expect(source.reads).toBe(1);
    expect(await Stream.toArray(opened)).toEqual([1, 2, 3]);
    await expect(Stream.count(opened)).rejects.toThrow("can be read only once");
  });

  it("succeeds for a source with no items", async () => {
    expect(await read(Stream.open([]))).toEqual([]);
  });

  it("retries before the first item, and never after it", async () => {
    const source = inTurn(tracked<number>([], busy), tracked([1], busy), tracked([1, 2]));
    const seen: number[] = [];
    const run = Stream.forEach(Stream.fromTask(Stream.open(source, retry)), (n) => seen.push(n));
    await expect(finish(run)).rejects.toBe(busy);
    expect([seen, source.runs]).toEqual([[1], 2]);
  });

  it("gives a known error as an Err, and any other only through toError", async () => {
    expect(await Stream.open(tracked([], busy))()).toEqual(Result.err(busy));
    await expect(Stream.open(tracked([], bug), retry)()).rejects.toBe(bug);
    const mapped = pipe(tracked([], bug), Stream.open(undefined, { toError: () => "broken" }));
    expect(await mapped()).toEqual(Result.err("broken"));
  });

  it("closes an attempt that times out, and the timeout ends with the first item", async () => {
    const stuck = silent();
    const source = inTurn(
      stuck,
      Stream.tap([1, 2], (n) => sleep(n === 1 ? 10 : 5000)),
    );
    expect(await read(Stream.open(source, flow(Task.timeout(50), retry)))).toEqual([1, 2]);
    expect(stuck.closed).toBe(1);
  });

  it("hedges with another source, and closes the slow one", async () => {
    const slow = silent();
    const task = Stream.open(slow, (first, open) =>
      Task.hedge([first, open([7, 8])], { afterMs: 50 }),
    );
    expect([await read(task), slow.closed]).toEqual([[7, 8], 1]);
  });

  it("falls back on any source", async () => {
    expect(await read(Stream.open(tracked<string>([], busy), Task.fallback(["sorry"])))).toEqual([
      "sorry",
    ]);
  });

  it("closes every good opening that its policy throws away", async () => {
    const sources = [tracked([1, 9]), tracked([2, 9]), tracked([3, 9])];
    let calls = 0;
    const thirdTime = Stream.open(inTurn(...sources), (attempt) =>
      retry(
        Task.flatMap(attempt, (opened) => (++calls < 3 ? Result.err("no") : Result.ok(opened))),
      ),
    );
    const result = await finish(thirdTime());
    expect(sources.map(({ closed }) => closed)).toEqual([1, 1, 0]);
    expect(await Stream.toArray(Result.unwrap(result))).toEqual([3, 9]);
  });

  it("closes its attempts when the policy throws, or leaves one running", async () => {
    const [opened, pending] = [tracked([1, 2]), silent()];
    const task = Stream.open(opened, (first, open) => async () => {
      await Promise.race([first(), open(pending)()]);
      throw bug;
    });
    await expect(task()).rejects.toBe(bug);
    await flush();
    expect([opened.closed, pending.closed]).toEqual([1, 1]);
  });

  it("says so when the policy hides the opened stream inside another value", async () => {
    const wrapped = Stream.open([1], (attempt) =>
      Task.map(attempt, (opened) => Stream.take(opened, 1)),
    );
    await expect(read(wrapped)).rejects.toThrow("must succeed with the opened stream itself");
  });

  it("leaves nothing open under a race around it, in which both open at once", async () => {
    const sources = [tracked([1, 9]), tracked([2, 9])];
    expect(await read(Task.race(sources.map((source) => Stream.open(source))))).toEqual([1, 9]);
    expect(sources.map(({ closed }) => closed)).toEqual([0, 1]);
  });

  it("is closed by close, or by an abort before it is read", async () => {
    const [closed, aborted, controller] = [tracked([1, 2]), tracked([1, 2]), new AbortController()];
    await Result.unwrap(await Stream.open(closed)(controller.signal)).close();
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    const opened = Result.unwrap(await Stream.open(aborted)(controller.signal));
    controller.abort("enough");
    await expect(Stream.count(opened)).rejects.toBe("enough");
    expect([closed.closed, aborted.closed]).toEqual([1, 1]);
  });

  it("refuses to try a used generator again, which would pass for an empty stream", async () => {
    async function* once() {
      yield await Promise.reject(busy);
    }
    const task = Stream.open(Stream.map(once(), String), retry, { toError: String });
    await expect(finish(task())).rejects.toThrow("Stream.map: the source can be read only once");
  });

  it("takes a generator under two policies", async () => {
    const guarded = Stream.withPolicy(upTo(3).values(), Task.limit(1));
    expect(await read(Stream.open(guarded))).toEqual([0, 1, 2]);
  });

  it("infers the items and the errors", () => {
    type Opening<E = never> = Task<Stream.Opened<number>, Stream.KnownError | E>;
    expectTypeOf(pipe([1], Stream.open())).toEqualTypeOf<Opening>();
    expectTypeOf(pipe([1], Stream.open(Task.retry()))).toEqualTypeOf<Opening>();
    expectTypeOf(pipe([1], Stream.open(flow(Task.timeout(5), retry)))).toEqualTypeOf<Opening>();
    const impatient = Task.timeout(5, { error: () => "slow" });
    expectTypeOf(Stream.open([1], impatient)).toEqualTypeOf<Opening<"slow">>();
    expectTypeOf(Stream.open([1], retry, { toError: () => "db" })).toEqualTypeOf<Opening<"db">>();
    const hedged = pipe(
      [1],
      Stream.open((first, open) => Task.hedge([first, open([2])], { afterMs: 5 })),
    );
    expectTypeOf(hedged).toEqualTypeOf<Opening>();
    expectTypeOf(pipe(hedged, Stream.fromTask)).toEqualTypeOf<Stream<number>>();
  });
});

describe("withPolicy", () => {
  it("holds a slot from the first read until the source has closed", async () => {
    const limit = Task.limit(1);
    const log: string[] = [];
    async function* lines(name: string) {
      try {
        log.push(`open ${name}`);
        yield* [1, 2, 3];
      } finally {
        await sleep(20);
        log.push(`closed ${name}`);
      }
    }
    const streams = ["a", "b"].map((name) => Stream.take(Stream.withPolicy(lines(name), limit), 2));
    expect(limit.inspect().running).toBe(0);
    await finish(Promise.all(streams.map((each) => Stream.count(each))));
    expect(log).toEqual(["open a", "closed a", "open b", "closed b"]);
    expect(limit.inspect()).toMatchObject({ running: 0, waiting: 0 });
  });

  it.each(["abort", "until"])(
    "leaves the line on %s, and closes the source unread",
    async (how) => {
      const limit = Task.limit(1);
      const holder = limit(Task.delay(Task.ok(0), 1000))();
      const [source, controller] = [tracked([1]), new AbortController()];
      const stream = Stream.withPolicy(source, limit);
      const run = watch(
        how === "abort"
          ? Stream.count(stream, controller)
          : Stream.count(Stream.until(stream, controller.signal)),
      );
      await flush();
      controller.abort();
      await flush();
      expect(run.state).toBe(how === "abort" ? "rejected" : "resolved");
      expect([source.reads, source.closed, limit.inspect().waiting]).toEqual([0, 1, 0]);
      await finish(holder);
    },
  );

  it("lets a breaker count a failure in the middle, and refuse the next stream", async () => {
    const breaker = Task.circuitBreaker({ minimumCalls: 1, resetMs: 100 });
    await expect(Stream.count(Stream.withPolicy(tracked([1], busy), breaker))).rejects.toBe(busy);
    const refused = tracked([1]);
    await expect(Stream.count(Stream.withPolicy(refused, breaker))).rejects.toThrow(
      CircuitOpenError,
    );
    expect(refused).toMatchObject({ reads: 0, closed: 1 });

    await vi.advanceTimersByTimeAsync(100);
    await Stream.count(Stream.until(Stream.withPolicy(silent(), breaker), AbortSignal.abort()));
    expect(breaker.inspect().status).toBe("half-open");
    await Stream.count(Stream.take(Stream.withPolicy(tracked([1], "hang"), breaker), 1));
    expect(breaker.inspect().status).toBe("closed");
  });

  it("counts a bug only through toError", async () => {
    const breaker = Task.circuitBreaker({ minimumCalls: 1 });
    await expect(Stream.count(Stream.withPolicy(tracked([1], bug), breaker))).rejects.toBe(bug);
    expect(breaker.inspect().status).toBe("closed");
    const counted = Stream.withPolicy(tracked([1], bug), breaker, { toError: () => "db" });
    await expect(Stream.count(counted)).rejects.toBe("db");
    expect(breaker.inspect().status).toBe("open");
  });

  it("limits the total time with a timeout, which does not wait for deaf work", async () => {
    const source = tracked(upTo(9));
    const deaf = Stream.tap(source, (n) => (n < 2 ? sleep(30) : new Promise(() => {})));
    const run = Stream.count(Stream.withPolicy(deaf, Task.timeout(100)));
    await expect(finish(run)).rejects.toThrow(TimeoutError);
    expect(source.closed).toBe(1);
  });

  it("never starts the source again after an item", async () => {
    const source = inTurn(tracked<number>([], busy), tracked([1], busy), tracked([1, 2]));
    const seen: number[] = [];
    const run = Stream.forEach(Stream.withPolicy(source, retry), (n) => seen.push(n));
    await expect(finish(run)).rejects.toBe(busy);
    expect([seen, source.runs]).toEqual([[1], 2]);
  });

  it.each<[string, Task.Policy, string]>([
    ["hedge", Task.hedge({ afterMs: 5 }), "ran the stream twice at once"],
    ["fallback", Task.fallback(undefined) as Task.Policy, "succeeded before the stream ended"],
  ])("refuses a %s, which would repeat or cut the stream", async (_, policy, message) => {
    const run = Stream.count(Stream.withPolicy(after(50, tracked([1], busy)), policy));
    await expect(finish(run)).rejects.toThrow(`${message}. Use Stream.open`);
  });

  it("keeps the type of the items", () => {
    const guarded = pipe([1], Stream.withPolicy(flow(Task.limit(1), Task.circuitBreaker())));
    expectTypeOf(guarded).toEqualTypeOf<Stream<number>>();
  });
});

describe("fromTask", () => {
  it("throws the Task's error, and never aborts a Task that succeeded", async () => {
    await expect(Stream.count(Stream.fromTask(Task.err("offline")))).rejects.toBe("offline");
    let signal: AbortSignal | undefined;
    const stream = Stream.fromTask(async (given) => {
      signal = given;
      return Result.ok([1, 2]);
    });
    expect([await Stream.count(Stream.take(stream, 1)), signal?.aborted]).toEqual([1, false]);
  });
});
