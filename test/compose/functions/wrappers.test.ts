import {
  curry,
  curryObject,
  debounce,
  flip,
  flow,
  flowAsync,
  funnel,
  isNot,
  memoize,
  once,
  partialBind,
  partialLastBind,
  Result,
  Trace,
  uncurry,
} from "millrace";
import { compile } from "millrace/jit";
import { afterEach, describe, expect, it, vi } from "vitest";
import { ours } from "../../support/oracle.js";

afterEach(() => vi.useRealTimers());

describe("a wrapped method", () => {
  it.each<[string, (fn: typeof ours) => unknown]>([
    ["memoize", memoize],
    ["once", once],
    ["flip", flip],
    ["isNot", isNot],
    ["partialBind", (fn) => partialBind(fn, 1)],
    ["partialLastBind", (fn) => partialLastBind(fn, 1)],
    ...[1, 2, 3, 4].map((arity): [string, (fn: typeof ours) => unknown] => [
      `curry of ${arity}`,
      (fn) => curry(fn, arity),
    ]),
    ["uncurry", uncurry],
    ["curryObject", (fn) => curryObject(fn, [])],
    ["flow", flow],
    ["flowAsync", flowAsync],
    ["compose", ours.compose],
    ["compile", compile],
    ["Result.chain", Result.chain],
    ["Result.chainAsync", Result.chainAsync],
    ["Result.fromThrowable", Result.fromThrowable],
    ["timer.step", (fn) => Trace.timer().step("step", fn)],
    ["debounce", (fn) => debounce(fn, { timing: "leading" }).call],
  ])("gets its this through %s", async (_, wrap) => {
    const receivers: unknown[] = [];
    const owner: typeof ours = {
      method: wrap(function (this: unknown) {
        receivers.push(this);
        return Result.ok(1);
      }),
    };
    let result = await owner.method({});
    while (typeof result === "function") result = result({});
    expect(receivers).toHaveLength(1);
    expect(receivers[0]).toBe(owner);
  });

  it("keeps the parameter count under partialBind", () => {
    function sum(this: { base: number }, a: number, b: number) {
      return this.base + a + b;
    }
    expect(partialBind(sum, 1)).toHaveLength(1);
  });
});

describe("memoize", () => {
  it("keeps the results of a shared method apart for each object", () => {
    let runs = 0;
    const total = memoize(function (this: { rate: number }, net: number) {
      runs++;
      return net * this.rate;
    });
    const [a, b] = [
      { rate: 2, total },
      { rate: 3, total },
    ];
    expect([a.total(10), b.total(10), a.total(10), runs]).toEqual([20, 30, 20, 2]);
    total.clear();
    expect([a.total(10), runs]).toEqual([20, 3]);
  });

  it("gives each object its own cache, whatever the function's text is", () => {
    for (const fn of [() => ({}), () => ({ text: "this" }), vi.fn(() => ({}))]) {
      const load = memoize(fn);
      const [a, b] = [{ load }, { load }];
      expect(new Set([a.load(), a.load(), b.load(), load(), load()]).size).toBe(3);
    }
  });

  it("forgets a result after ttlMs, however often it is used", () => {
    vi.useFakeTimers();
    let runs = 0;
    const next = memoize(() => ++runs, { ttlMs: 100 });
    const after = (ms: number) => vi.advanceTimersByTime(ms) && next();
    expect([after(0), after(99), after(1), after(99), vi.getTimerCount()]).toEqual([1, 1, 2, 2, 0]);
    vi.setSystemTime(Date.now() - 3_600_000);
    expect(next()).toBe(3);
    expect(() => memoize(next, { ttlMs: -1 })).toThrow("memoize: ttlMs must be at least 0, got -1");
  });

  it("counts ttlMs from when a promise is fulfilled", async () => {
    vi.useFakeTimers();
    const load = memoize(() => new Promise((resolve) => setTimeout(resolve, 500)), { ttlMs: 100 });
    const first = load();
    await vi.advanceTimersByTimeAsync(400);
    expect(load()).toBe(first);
    await vi.advanceTimersByTimeAsync(199);
    expect(load()).toBe(first);
    await vi.advanceTimersByTimeAsync(1);
    expect(load()).not.toBe(first);
  });
});

it("is not blocked by a wait on a fake clock that is gone", () => {
  const runs: string[] = [];
  const throttled = funnel(() => runs.push("funnel"), { minGapMs: 1000, triggerAt: "start" });
  const debounced = debounce(() => runs.push("debounce"), { waitMs: 1000, timing: "leading" });
  for (let test = 0; test < 2; test++) {
    vi.useFakeTimers();
    for (const { call } of [throttled, throttled, debounced, debounced]) call();
    vi.useRealTimers();
  }
  expect(runs).toEqual(["funnel", "debounce", "funnel", "debounce"]);
});
