import { pipe, Result, Stream, Task } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { counting } from "../../support/sources.js";
import { finish, flush, silent, sleep, tracked, upTo, useCleanClock, watch } from "./support.js";

useCleanClock();

type Work = (item: number, context: Stream.Context) => Promise<number>;
type Mapper = (
  source: Stream.Source<number>,
  work: Work,
  options?: Stream.MapOptions,
) => Stream<number>;

const mappers: Record<string, Mapper> = {
  map: Stream.map,
  mapTask: (source, work, options) =>
    pipe(
      Stream.mapTask(
        source,
        (n, context) => async () => Result.ok(await work(n, context)),
        options,
      ),
      Stream.divert(() => {}),
    ),
  "flatMap to arrays": (source, work, options) =>
    Stream.flatMap(source, async (n, context) => [await work(n, context)], options),
  "flatMap to generators": (source, work, options) =>
    Stream.flatMap(
      source,
      async function* (n, context) {
        yield await work(n, context);
      },
      options,
    ),
};
const wait = (ms: number) => sleep(ms).then(() => ms);

describe.each(Object.entries(mappers))("%s", (name, map) => {
  it("keeps order unless told not to", async () => {
    const run = (ordered: boolean) =>
      Stream.toArray(map([30, 10, 20], wait, { concurrency: 3, ordered }));
    expect(await finish(run(true))).toEqual([30, 10, 20]);
    expect(await finish(run(false))).toEqual([10, 20, 30]);
  });

  it("uses all of its concurrency and no more", async () => {
    const start = Date.now();
    await finish(Stream.count(map(upTo(40).fill(10), wait, { concurrency: 4 })));
    expect(Date.now() - start).toBe(100);
  });

  it("gives the result of a lone item at once, though the source stays quiet", async () => {
    const stream = map(tracked([7], "hang"), async (n) => n, { concurrency: 128 });
    const next = watch(stream[Symbol.asyncIterator]().next());
    await flush();
    expect(next.value).toEqual({ done: false, value: 7 });
  });

  it("finishes the other items before one slow one", async () => {
    const finished: number[] = [];
    const work: Work = (n) => sleep(n === 0 ? 1000 : 10).then(() => finished.push(n) && n);
    expect(await finish(Stream.toArray(map(upTo(100), work, { concurrency: 8 })))).toEqual(
      upTo(100),
    );
    expect(finished.at(-1)).toBe(0);
  });

  it.each([
    [{ concurrency: 2 }, 64],
    [{ concurrency: 2, buffer: 5 }, 5],
    [{ concurrency: 4, buffer: 1 }, 4],
    [{}, 1],
  ])("with %o reads %i items while the first is slow", async (options, reads) => {
    const source = counting();
    const work: Work = async (n) => (n === 0 ? wait(1000) : n);
    const run = Stream.count(Stream.take(map(source, work, options), 1));
    await vi.advanceTimersByTimeAsync(999);
    expect(source.reads).toBe(reads);
    await finish(run);
  });

  it.each([true, false])("stops reading for an idle consumer (ordered: %s)", async (ordered) => {
    const source = counting();
    await map(source, async (n) => n, { concurrency: 4, buffer: 10, ordered })
      [Symbol.asyncIterator]()
      .next();
    await flush();
    expect(source.reads).toBeGreaterThanOrEqual(10);
    expect(source.reads).toBeLessThanOrEqual(name.startsWith("flatMap") ? 15 : 11);
  });

  it("at concurrency 1 reads ahead only if given a buffer", async () => {
    const [plain, buffered] = [counting(), counting()];
    await map(plain, async (n) => n)
      [Symbol.asyncIterator]()
      .next();
    await map(buffered, async (n) => n, { buffer: 3 })
      [Symbol.asyncIterator]()
      .next();
    await flush();
    expect(plain.reads).toBe(1);
    expect([3, 4]).toContain(buffered.reads);
  });

  it("on a failure aborts the others at once, and gives the results next in line first", async () => {
    const source = tracked([1, 2, 3, 4], "hang");
    const bug = new Error("bug");
    const work: Work = async (n, { signal }) => {
      await sleep(n === 4 ? 10_000 : n, signal);
      if (n === 3) throw bug;
      return n;
    };
    const iterator = map(source, work, { concurrency: 8 })[Symbol.asyncIterator]();
    const first = iterator.next();
    await vi.advanceTimersByTimeAsync(3);
    expect([source.closed, vi.getTimerCount()]).toEqual([1, 0]);
    expect([(await first).value, (await iterator.next()).value]).toEqual([1, 2]);
    await expect(iterator.next()).rejects.toBe(bug);
  });

  it("aborts its calls as soon as take has enough, while the consumer is still busy", async () => {
    const work: Work = (ms, { signal }) => sleep(ms, signal).then(() => ms);
    const run = pipe(
      map([1, 5000, 5000], work, { concurrency: 3 }),
      Stream.take(1),
      Stream.tap(() => sleep(100)),
      Stream.count(),
    );
    await vi.advanceTimersByTimeAsync(1);
    expect(vi.getTimerCount()).toBe(1);
    await finish(run);
  });

  it("gathers no listeners on one signal, however many calls leave theirs", async () => {
    const signals = new Set<AbortSignal>();
    const work: Work = (n, { signal }) => sleep(1, signal).then(() => signals.add(signal) && n);
    await finish(Stream.count(map(upTo(100), work, { concurrency: 50 })));
    expect(signals.size).toBe(100);
  });
});

it("forEach runs several calls at once", async () => {
  const start = Date.now();
  await finish(Stream.forEach([30, 10, 10, 10], wait, { concurrency: 2 }));
  expect(Date.now() - start).toBe(30);
});

it("mapTask runs Tasks under their policies, and an abort ends a backoff at once", async () => {
  const task = vi.fn(async () => Result.err("busy"));
  const controller = new AbortController();
  const retried = () => Task.retry(task, { attempts: 3, delayMs: 10_000 });
  const run = Stream.count(Stream.mapTask([1, 2], retried, { concurrency: 2 }), controller);
  await flush();
  controller.abort("enough");
  await expect(run).rejects.toBe("enough");
  expect(task).toHaveBeenCalledTimes(2);
});

describe("flatMap", () => {
  it("lets endless sources take turns", async () => {
    const mixed = Stream.flatMap(["a", "b"], (name) => Stream.map(counting(), () => name), {
      concurrency: 2,
      ordered: false,
      buffer: 2,
    });
    expect((await Stream.toArray(Stream.take(mixed, 6))).join("")).toBe("ababab");
  });

  it("closes every open source when one fails", async () => {
    const sources = [silent(), tracked([1], new Error("disk")), silent()];
    const run = Stream.count(Stream.flatMap(sources, (source) => source, { concurrency: 3 }));
    await expect(run).rejects.toThrow("disk");
    expect(sources.map(({ closed }) => closed)).toEqual([1, 0, 1]);
  });

  it("opens the next source only after the cleanup of the last", async () => {
    const log: string[] = [];
    async function* file(name: string) {
      log.push(`open ${name}`);
      try {
        yield* [1, 2];
      } finally {
        await sleep(10).then(() => log.push(`close ${name}`));
      }
    }
    await finish(Stream.count(Stream.flatMap(["a", "b"], (name) => Stream.take(file(name), 1))));
    expect(log).toEqual(["open a", "close a", "open b", "close b"]);
  });

  it("lets an array through whole on a graceful stop", async () => {
    const stop = new AbortController();
    const run = pipe(
      counting(),
      Stream.flatMap((n) => [n, n, n]),
      Stream.until(stop.signal),
      Stream.tap(() => stop.abort()),
      Stream.toArray(),
    );
    expect(await run).toEqual([0, 0, 0]);
  });
});

describe("merge", () => {
  it("passes items on as they arrive", async () => {
    const merged = Stream.merge([Stream.map([10, 30], wait), Stream.map([20, 5], wait)]);
    expect(await finish(Stream.toArray(merged))).toEqual([10, 20, 5, 30]);
  });

  it("leaves nothing on a silent source for each item of a busy one", async () => {
    const pull = new Promise<never>(() => {});
    const then = vi.spyOn(pull, "then");
    let pulls = 0;
    const next = () => {
      pulls++;
      return pull;
    };
    const busy = tracked(upTo(10_000));
    const merged = Stream.merge([{ [Symbol.asyncIterator]: () => ({ next }) }, busy]);
    expect(await Stream.count(Stream.take(merged, 5000))).toBe(5000);
    expect([pulls, then.mock.calls.length, busy.reads]).toEqual([1, 1, 5000]);
  });

  it("closes the others when one fails, or cannot be opened", async () => {
    const locked = new ReadableStream();
    locked.getReader();
    for (const bad of [tracked([], new TypeError("disk")), locked]) {
      const other = silent();
      await expect(Stream.count(Stream.merge([other, bad]))).rejects.toThrow(TypeError);
      expect(other.closed).toBe(1);
    }
  });
});

describe("zip", () => {
  it("reads its sources at the same time", async () => {
    const start = Date.now();
    const rows = await finish(
      Stream.toArray(Stream.zip([Stream.map([10], wait), Stream.map([20], wait)])),
    );
    expect([rows, Date.now() - start]).toEqual([[[10, 20]], 20]);
  });

  it("ends with its shortest source, without waiting for the others", async () => {
    const longer = tracked([1], "hang");
    expect(await Stream.toArray(Stream.zip([longer, ["a"]]))).toEqual([[1, "a"]]);
    expect(longer.closed).toBe(1);
  });
});

it("merge and zip of no sources are empty", async () => {
  expect([await Stream.count(Stream.merge([])), await Stream.count(Stream.zip([]))]).toEqual([
    0, 0,
  ]);
});

it.each<[string, Stream.MapOptions]>([
  ["with no concurrency set", {}],
  ["after its last item", { concurrency: 2 }],
])("does not wait for work that a timeout has left behind, %s", async (_, options) => {
  const stuck = Task.timeout(() => new Promise<never>(() => {}), 5);
  expect(await finish(Stream.count(Stream.mapTask([1, 2], () => stuck, options)))).toBe(2);
});
