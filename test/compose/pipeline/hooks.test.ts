import { add, filter, map, Pipeline, reduce, sum, sumBy, take } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { counting } from "../../support/sources.js";

const error = new Error("declined");
const charge = (): number => {
  throw error;
};

describe("Pipeline.onError", () => {
  it("learns the step and those before it, and the run throws the same error", async () => {
    const hook = vi.fn();
    const later = vi.fn();
    const pipeline = Pipeline.of(1).onError(hook).pipe(add(1)).pipe(charge).pipe(later);
    expect(() => pipeline.run()).toThrow(error);
    await expect(pipeline.runAsync()).rejects.toBe(error);
    const event = { error, name: "charge", index: 1, input: 2, before: ["add"] };
    expect(hook.mock.calls).toEqual([[event], [event]]);
    expect(later).not.toHaveBeenCalled();
  });

  it("is awaited after a rejection, and may replace the error", async () => {
    const run = Pipeline.of(1)
      .pipe("pay", async () => charge())
      .onError(async ({ name, error: cause }) => {
        throw new Error(`${name} failed`, { cause });
      })
      .runAsync();
    await expect(run).rejects.toMatchObject({ message: "pay failed", cause: error });
  });

  it("finds the step that threw inside a fused pass", () => {
    const hook = vi.fn();
    const source = counting();
    const pipeline = Pipeline.of(source)
      .pipe(filter((n) => n > 0))
      .pipe("charge", map(charge))
      .pipe(take(1))
      .onError(hook);
    expect(() => pipeline.run()).toThrow(error);
    expect(hook.mock.calls).toMatchObject([[{ name: "charge", index: 1, before: ["filter"] }]]);
    expect(source.closed).toBe(1);
  });

  it.each([
    ["filter", [filter(() => charge() > 0), map(Number), sum()]],
    ["map", [filter(Boolean), map(charge)]],
    ["map", [filter(Boolean), map(charge), sum()]],
    ["sumBy", [filter(Boolean), map(Number), sumBy(charge)]],
    ["reduce", [map(Number), reduce(charge, 0)]],
    ["sum", [map(String), sum()]],
  ])("finds that %s threw, among steps that share a loop", (name, steps) => {
    const hook = vi.fn();
    let pipeline = Pipeline.of<unknown>([1, 2]).onError(hook);
    for (const step of steps) pipeline = pipeline.pipe(step as (input: unknown) => unknown);
    expect(() => pipeline.run()).toThrow();
    expect(hook.mock.calls).toMatchObject([[{ name }]]);
  });

  it("does not blame a step for a hook's throw", () => {
    const hook = vi.fn();
    expect(() => Pipeline.of(1).pipe(add(1)).onStep(charge).onError(hook).run()).toThrow(error);
    expect(hook).not.toHaveBeenCalled();
  });
});

describe("Pipeline.onStep", () => {
  it("reports each step's name, input, output and time, without the hooks' own", async () => {
    vi.useFakeTimers();
    const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
    const hook = vi.fn((_: unknown) => pause(1000));
    const run = Pipeline.of(1)
      .pipe("load", (n) => pause(30).then(() => n + 1))
      .pipe(add(1))
      .onStep(hook)
      .runAsync();
    await vi.runAllTimersAsync();
    expect(await run).toBe(3);
    expect(hook.mock.calls.flat()).toEqual([
      { name: "load", index: 0, input: 1, output: 2, durationMs: 30 },
      { name: "add", index: 1, input: 2, output: 3, durationMs: 0 },
    ]);
  });

  it("reports a fused pass as one event", () => {
    const names: string[] = [];
    Pipeline.of(counting())
      .pipe(map(add(1)))
      .pipe(take(2))
      .pipe(String)
      .onStep(({ name }) => names.push(name))
      .run();
    expect(names).toEqual(["map + take", "String"]);
  });

  it("calls a hook that both halves of a concatenation have once a step", () => {
    const hook = vi.fn();
    const half = Pipeline.from(add(1)).onStep(hook);
    expect(half.concat(half).run(0)).toBe(2);
    expect(hook).toHaveBeenCalledTimes(2);
  });
});
