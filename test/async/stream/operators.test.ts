import { pipe, Result, Stream } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { counting } from "../../support/sources.js";
import { finish, flush, sleep, tracked, upTo, useCleanClock, watch } from "./support.js";

useCleanClock();

it("an index counts the items that reached that step", async () => {
  const indices = pipe(
    ["a", "b", "c", "d"],
    Stream.filter((_, { index }) => index % 2 === 1),
    Stream.map((letter, { index }) => letter + index),
  );
  expect(await Stream.toArray(indices)).toEqual(["b0", "d1"]);
});

it.each([0, 3])("take(%i) reads no further, and closes the source", async (count) => {
  const source = counting();
  expect(await Stream.toArray(Stream.take(source, count))).toEqual(upTo(count));
  expect(source).toMatchObject({ reads: count, closed: 1 });
});

it("takeWhile closes the source at the first item that fails", async () => {
  const source = counting();
  expect(await Stream.toArray(Stream.takeWhile(source, async (n) => n < 2))).toEqual([0, 1]);
  expect(source).toMatchObject({ reads: 3, closed: 1 });
});

describe("mapTask", () => {
  it("takes a Task, a Result or a promise of either, and names the item of an error", async () => {
    const no = Result.err("no");
    const outputs = [() => no, async () => no, () => async () => no, async () => async () => no];
    const results = await Stream.toArray(Stream.mapTask(upTo(4), (n) => outputs[n]!()));
    expect(results).toEqual(upTo(4).map((n) => Result.err({ item: n, index: n, error: "no" })));
  });

  it("keeps the input's index when results come out of order", async () => {
    const late = (ms: number) => sleep(ms).then(() => Result.err(0));
    const results = Stream.mapTask([20, 10], late, { concurrency: 2, ordered: false });
    expect(await finish(Stream.toArray(results))).toMatchObject([
      { error: { index: 1 } },
      { error: { index: 0 } },
    ]);
  });
});

it("divert awaits its handler, and passes on falsy values", async () => {
  const log: unknown[] = [];
  await finish(
    pipe(
      [Result.err(0), Result.ok(undefined)],
      Stream.divert((error) => sleep(10).then(() => log.push(["error", error]))),
      Stream.tap((value) => log.push(["value", value])),
      Stream.count(),
    ),
  );
  expect(log).toEqual([
    ["error", 0],
    ["value", undefined],
  ]);
});

describe("chunk", () => {
  it("passes a chunk on maxWaitMs after its first item, and loses no item that comes later", async () => {
    const start = Date.now();
    const chunks = pipe(
      [500, 60, 60, 10, 10, 10],
      Stream.tap((ms) => sleep(ms)),
      Stream.chunk(3, { maxWaitMs: 100 }),
      Stream.map((items) => [Date.now() - start, items]),
    );
    expect(await finish(Stream.toArray(chunks))).toEqual([
      [600, [500, 60]],
      [640, [60, 10, 10]],
      [650, [10]],
    ]);
  });

  it("waits out a maxWaitMs above 2³¹", async () => {
    const chunks = Stream.chunk(tracked([1], "hang"), 5, { maxWaitMs: 2 ** 32 });
    const run = watch(Stream.toArray(Stream.take(chunks, 1)));
    await vi.advanceTimersByTimeAsync(2 ** 32 - 1);
    expect(run.state).toBe("pending");
    await vi.advanceTimersByTimeAsync(1);
    expect(run.value).toEqual([[1]]);
  });

  it("passes on what it has gathered before a failure", async () => {
    const save = vi.fn();
    const chunks = Stream.chunk(tracked([1, 2, 3], new Error("disk")), 2, { maxWaitMs: 100 });
    await expect(Stream.forEach(chunks, (items) => save(items))).rejects.toThrow("disk");
    expect(save.mock.calls).toEqual([[[1, 2]], [[3]]]);
  });
});

describe("until", () => {
  it("lets calls in flight and half a chunk reach the end", async () => {
    const source = counting();
    const stop = new AbortController();
    const run = pipe(
      source,
      Stream.until(stop.signal),
      Stream.map((n, { signal }) => sleep(10, signal).then(() => n), { concurrency: 4 }),
      Stream.chunk(100, { maxWaitMs: 5000 }),
      Stream.toArray(),
    );
    setTimeout(() => stop.abort(), 25);
    expect(await finish(run)).toEqual([upTo(12)]);
    expect(source).toMatchObject({ reads: 12, closed: 1 });
  });

  it("reads nothing if its signal has already aborted", async () => {
    const source = counting();
    expect(await Stream.toArray(Stream.until(source, AbortSignal.abort()))).toEqual([]);
    expect(source).toMatchObject({ reads: 0, closed: 1 });
  });

  it("stops only the sources before it", async () => {
    const stopped = Stream.until(counting(), AbortSignal.abort());
    expect(await Stream.toArray(Stream.merge([stopped, [1, 2]]))).toEqual([1, 2]);
  });
});

describe("the ends", () => {
  it("reduce awaits its reducer, and gives the initial value for no items", async () => {
    expect(
      await pipe(
        [1, 2],
        Stream.reduce(async (sum, n) => sum + n, 10),
      ),
    ).toBe(13);
    expect(await Stream.reduce([], () => 1, 10)).toBe(10);
  });

  it("reduce takes an iterable as its initial value, data last too", async () => {
    expect(
      await pipe(
        [1, 2],
        Stream.reduce((all, n) => [n].concat(all), [0]),
      ),
    ).toEqual([2, 1, 0]);
  });

  it("countBy keeps the keys that Object has as its own", async () => {
    const keys = ["constructor", "__proto__", "toString"];
    const counts = await Stream.countBy(keys, (key) => key);
    expect(Object.entries(counts)).toEqual(keys.map((key) => [key, 1]));
    expect(Object.getPrototypeOf(counts)).toBe(Object.prototype);
  });

  it("countBy joins a number with its text, and counts the items with no key", async () => {
    expect(await Stream.countBy([1, "1", undefined], async (key) => key)).toEqual({
      1: 2,
      undefined: 1,
    });
  });

  it("reduceBy keeps the items with no key", async () => {
    const rows: { city?: string }[] = [{ city: "Oslo" }, {}];
    const groups = Stream.reduceBy(
      rows,
      (row) => row.city,
      (all, row) => [...all, row],
      () => [],
    );
    expect(await groups).toEqual({ Oslo: [{ city: "Oslo" }], undefined: [{}] });
  });

  it("reduceBy gives each group a total of its own", async () => {
    const groups = pipe(
      upTo(4),
      Stream.reduceBy(
        (n) => (n % 2 ? "odd" : "even"),
        async (seen, n) => seen.add(n),
        () => new Set<number>(),
      ),
    );
    expect(await groups).toEqual({ even: new Set([0, 2]), odd: new Set([1, 3]) });
  });
});

describe("paginate", () => {
  const pages = [["a", "b"], [], ["c"]];
  const page = (n: number) => ({ items: pages[n]!, next: n < 2 ? n + 1 : null });

  it("follows the cursors past an empty page, afresh for each run", async () => {
    const stream = Stream.paginate(0, page);
    expect(await Stream.toArray(stream)).toEqual(["a", "b", "c"]);
    expect(await Stream.count(stream)).toBe(3);
  });

  it("takes 0 and the empty string as cursors, and undefined as the first", async () => {
    const cursors = [undefined, 0, ""];
    const load = (cursor: unknown, { index }: Stream.Context) => ({
      items: [cursor],
      next: cursors[index + 1],
    });
    expect(await Stream.toArray(Stream.paginate(undefined, load))).toEqual(cursors);
  });

  it("loads a page only when its first item is asked for", async () => {
    const load = vi.fn(page);
    await Stream.count(Stream.take(Stream.paginate(0, load), 2));
    expect(load).toHaveBeenCalledOnce();
  });

  it("aborts the request in flight", async () => {
    const controller = new AbortController();
    const stream = Stream.paginate(0, (n, { signal }) => sleep(5000, signal).then(() => page(n)));
    const run = Stream.count(stream, controller);
    await flush();
    controller.abort("enough");
    await expect(run).rejects.toBe("enough");
  });

  it("on a graceful stop finishes the page in flight, and loads no other", async () => {
    const stop = new AbortController();
    const stream = Stream.paginate(0, (n, { signal }) => sleep(10, signal).then(() => page(n)));
    const run = Stream.toArray(Stream.until(stream, stop.signal));
    stop.abort();
    expect(await finish(run)).toEqual(["a", "b"]);
  });

  it("paginateTask ends with the cursor of a page that failed", async () => {
    const stream = Stream.paginateTask(
      0,
      (n) => async () => (n < 2 ? Result.ok(page(n)) : Result.err("down")),
    );
    expect(await Stream.toArray(stream)).toEqual([
      Result.ok("a"),
      Result.ok("b"),
      Result.err({ item: 2, index: 2, error: "down" }),
    ]);
  });
});
