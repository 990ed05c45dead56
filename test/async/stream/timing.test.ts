import { pipe, Stream, TimeoutError } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { finish, flush, sleep, tracked, upTo, useCleanClock, watch } from "./support.js";

useCleanClock();

/** Gives each of `times` at that time after the start, and ends at `endAt`. */
const at = (times: number[], endAt = times.at(-1)!) =>
  Stream.from(async function* ({ signal }) {
    const start = Date.now();
    for (const time of [...times, -1]) {
      const wait = start + (time < 0 ? endAt : time) - Date.now();
      if (wait > 0) await sleep(wait, signal);
      if (time >= 0) yield time;
    }
  });

/** Each item with the time at which it came out. */
function timeline<T>(stream: Stream<T>, readerMs = 0) {
  const start = Date.now();
  return finish(
    pipe(
      stream,
      Stream.map((item) => [item, Date.now() - start]),
      Stream.tap(() => readerMs && sleep(readerMs)),
      Stream.toArray(),
    ),
  );
}

describe("timeout", () => {
  const limits = { firstMs: 200, idleMs: 50 };

  it("has one limit for the first item and one for the others", async () => {
    expect(await finish(Stream.count(Stream.timeout(at([199, 248]), limits)))).toBe(2);
    for (const [source, ms] of [
      [at([201]), 200],
      [at([10, 61]), 50],
      [at([10], 61), 50],
    ] as const) {
      const run = finish(Stream.count(Stream.timeout(source, limits)));
      await expect(run).rejects.toEqual(new TimeoutError({ ms }));
    }
  });

  it("uses idleMs for the first item too, and firstMs only for that", async () => {
    const run = finish(Stream.count(Stream.timeout(at([51]), { idleMs: 50 })));
    await expect(run).rejects.toThrow(TimeoutError);
    expect(await finish(Stream.count(Stream.timeout(at([1, 9000]), { firstMs: 50 })))).toBe(2);
  });

  it("does not count the time of a slow reader", async () => {
    const source = () =>
      pipe(
        upTo(6),
        Stream.tap(() => sleep(10)),
        Stream.filter((n) => n % 2 === 1),
        Stream.timeout({ idleMs: 50 }),
      );
    expect(await timeline(source(), 500)).toHaveLength(3);
    // Here the pull is already under way when the reader turns to another item.
    expect(await timeline(Stream.merge([source(), [7, 8]]), 500)).toHaveLength(5);
  });

  it("closes the source, aborts the calls before it, and does not wait for them", async () => {
    const source = tracked([1, 2]);
    let signal: AbortSignal | undefined;
    const deaf = Stream.map(source, (_, context) => {
      signal = context.signal;
      return new Promise(() => {});
    });
    await expect(finish(Stream.count(Stream.timeout(deaf, limits)))).rejects.toThrow(TimeoutError);
    expect([source.closed, signal?.reason]).toEqual([1, new TimeoutError({ ms: 200 })]);
  });
});

describe("debounce", () => {
  it("gives the last item of each burst after the pause, and the very last at once", async () => {
    expect(await timeline(Stream.debounce(at([0, 60, 120, 400, 600, 610]), 100))).toEqual([
      [120, 220],
      [400, 500],
      [610, 610],
    ]);
  });

  it("gives the waiting item before the source's error", async () => {
    const seen: unknown[] = [];
    const source = tracked([1, undefined], new Error("disk"));
    const run = Stream.forEach(Stream.debounce(source, 100), (item) => seen.push(item));
    await expect(run).rejects.toThrow("disk");
    expect(seen).toEqual([undefined]);
  });
});

describe("throttle", () => {
  it("gives the first item at once, and then the newest after each pause", async () => {
    expect(await timeline(Stream.throttle(at([0, 30, 60, 130, 450, 460]), 100))).toEqual([
      [0, 0],
      [60, 100],
      [130, 200],
      [450, 450],
      [460, 550],
    ]);
  });

  it("gives a slow reader the newest item, not a stale one", async () => {
    const prices = Stream.channel<number>();
    const run = timeline(Stream.throttle(prices, 10), 500);
    for (const price of [1, 2, 3]) prices.tryPush(price);
    prices.end();
    expect(await run).toEqual([
      [1, 0],
      [3, 500],
    ]);
  });
});

describe("distinct", () => {
  it("compares as a Set does, with the item before only", async () => {
    const items = [undefined, undefined, Number.NaN, Number.NaN, 0, -0, {}, {}, 0];
    expect(await Stream.toArray(Stream.distinct(items))).toEqual([
      undefined,
      Number.NaN,
      0,
      {},
      {},
      0,
    ]);
  });

  it("awaits its key, and keeps no state between runs", async () => {
    const stream = Stream.distinct([1, 3, 2, 5], async (n) => n % 2);
    expect(await Stream.toArray(stream)).toEqual([1, 2, 5]);
    expect(await Stream.toArray(stream)).toEqual([1, 2, 5]);
  });
});

describe("switchMap", () => {
  it("follows the latest source, and ends when that has", async () => {
    const stream = Stream.switchMap(at([0, 50]), (start) =>
      Stream.map(at([20, 40, 60]), (time) => `${start}+${time}`),
    );
    const items = await finish(Stream.toArray(stream));
    expect(items).toEqual(["0+20", "0+40", "50+20", "50+40", "50+60"]);
  });

  it("closes and aborts what it leaves, even while the reader is busy", async () => {
    const sources = [tracked([1], "hang"), tracked([2])];
    const signals: AbortSignal[] = [];
    const stream = Stream.switchMap(at([0, 50]), (_, { index, signal }) => {
      signals.push(signal);
      return sources[index]!;
    });
    const run = Stream.forEach(stream, () => sleep(1000));
    await vi.advanceTimersByTimeAsync(50);
    expect([sources[0]!.closed, signals[0]!.reason.name]).toEqual([1, "AbortError"]);
    await finish(run);
    expect(signals[1]!.aborted).toBe(false);
  });

  it("drops the late answer and the late error of a call that it left", async () => {
    const late = tracked(["stale"]);
    const answers = [() => late, () => Promise.reject(new Error("stale")), () => ["fresh"]];
    const stream = Stream.switchMap(at([0, 10, 20]), async (_, { index }) => {
      await sleep(100 - index * 30);
      return await answers[index]!();
    });
    expect(await finish(Stream.toArray(stream))).toEqual(["fresh"]);
    expect(late).toMatchObject({ reads: 0, closed: 1 });
  });

  it.each<[string, () => Stream<never> | Promise<never>]>([
    ["call", () => Promise.reject(new Error("down"))],
    ["source", () => tracked([], new Error("down"))],
  ])("fails with the current %s, and closes its own source", async (_, inner) => {
    const source = tracked([1], "hang");
    await expect(Stream.count(Stream.switchMap(source, inner))).rejects.toThrow("down");
    expect(source.closed).toBe(1);
  });

  it("stops both sources on a graceful stop", async () => {
    const [outer, inner, stop] = [tracked([1], "idle"), tracked([], "idle"), new AbortController()];
    const switched = Stream.switchMap(outer, () => inner);
    const run = watch(Stream.count(Stream.until(switched, stop.signal)));
    await flush();
    stop.abort();
    await flush();
    expect([run.state, outer.closed, inner.closed]).toEqual(["resolved", 1, 1]);
  });
});
