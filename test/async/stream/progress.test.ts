import { pipe, Stream } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { finish, silent, sleep, tracked, upTo, useCleanClock, watch } from "./support.js";

useCleanClock();

describe("progress", () => {
  it("reports after each interval and at the end, and changes no item", async () => {
    const reports: Stream.Progress[] = [];
    const run = pipe(
      upTo(5),
      Stream.tap(() => sleep(40)),
      Stream.progress((report) => reports.push(report), { intervalMs: 80 }),
      Stream.toArray(),
    );
    expect(await finish(run)).toEqual(upTo(5));
    expect(reports).toEqual([
      { count: 2, elapsedMs: 80, done: false },
      { count: 4, elapsedMs: 160, done: false },
      { count: 5, elapsedMs: 200, done: true },
    ]);
  });

  it("reports the end of an empty stream", async () => {
    const report = vi.fn();
    await Stream.count(Stream.progress([], report));
    expect(report.mock.calls[0]![0]).toEqual({ count: 0, elapsedMs: 0, done: true });
  });
});

describe("after a graceful stop", () => {
  it.each(["before", "after"])("the last report says stopped, with until %s it", async (place) => {
    const stop = new AbortController();
    const reports: Stream.Progress[] = [];
    const progress = Stream.progress((report) => reports.push(report));
    const until = Stream.until(stop.signal);
    const source = Stream.tap(upTo(9), (n) => n === 2 && stop.abort());
    await Stream.count(place === "before" ? progress(until(source)) : until(progress(source)));
    expect(reports).toEqual([{ count: 3, elapsedMs: 0, done: false, stopped: true }]);
  });

  it("a stream beside the stopped one is still done", async () => {
    const report = vi.fn();
    const stopped = Stream.until(silent(), AbortSignal.abort());
    await Stream.count(Stream.merge([stopped, Stream.progress(tracked(upTo(500)), report)]));
    expect(report.mock.calls.map(([{ done }]) => done)).toEqual([true]);
  });
});

describe("a stall", () => {
  const pause = Stream.tap((n: number) => sleep(n === 2 ? 250 : 30));

  it.each([
    ["before", [2, 100], [2, 200]],
    ["after", [3, 100], [3, 200]],
  ])("is reported again and again when a step %s it is stuck", async (place, ...expected) => {
    const stalls: unknown[] = [];
    const progress = Stream.progress(
      ({ count, stalledMs }) => stalledMs && stalls.push([count, stalledMs]),
      { stallMs: 100 },
    );
    const stream = place === "before" ? progress(pause(upTo(9))) : pause(progress(upTo(9)));
    expect(await finish(Stream.toArray(stream))).toEqual(upTo(9));
    expect(stalls).toEqual(expected);
  });

  it("is not reported while a report still runs", async () => {
    const report = vi.fn(() => sleep(250));
    const controller = new AbortController();
    watch(Stream.count(Stream.progress(silent(), report, { stallMs: 100 }), controller));
    await vi.advanceTimersByTimeAsync(450);
    controller.abort();
    await vi.runAllTimersAsync();
    expect(report).toHaveBeenCalledTimes(2);
  });

  it("fails the stream if its report throws", async () => {
    const source = silent();
    const giveUp = () => {
      throw new Error("stuck");
    };
    const run = Stream.count(Stream.progress(source, giveUp, { stallMs: 100 }));
    await expect(finish(run)).rejects.toThrow("stuck");
    expect(source.closed).toBe(1);
  });
});
