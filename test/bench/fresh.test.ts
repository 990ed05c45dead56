import { describe, expect, it } from "vitest";
import type { Case } from "../../bench/harness/case.js";
import { checkAgreement } from "../../bench/harness/measure/agreement.js";
import { batchOf } from "../../bench/harness/measure/batch.js";
import { responder } from "../../bench/harness/measure/contender.js";
import { measure } from "../../bench/harness/measure/measure.js";
import { time } from "../../bench/harness/measure/timing.js";
import { list } from "../../bench/inputs.js";

const descending = (size: number) => list(size, (at) => size - at);
const inPlace = (items: number[]) => items.sort((a, b) => a - b);
const caseWith = (changes: Partial<Case<number[]>>) =>
  ({ sizes: [50], input: descending, contenders: { inPlace }, fresh: true, ...changes }) as Case;

it.each([
  ["sync", inPlace],
  ["async", async (items: number[]) => inPlace(await items)],
])("an in-place sort (%s) gets unsorted data in every call of a whole run", async (_, sort) => {
  const calls = { sorted: 0, unsorted: 0 };
  const counted = (items: number[]) => {
    calls[items[0]! < items[1]! ? "sorted" : "unsorted"]++;
    return sort(items);
  };
  const timed = caseWith({ contenders: { counted } });
  const result = await measure({
    spawn: () => ({ ask: responder(async () => timed), close() {} }),
    effort: { passes: 2, mostPasses: 2, warmMs: 1, samples: 2 },
  });
  expect(result.fresh).toBe(true);
  expect(calls.unsorted).toBeGreaterThan(10);
  expect(calls.sorted).toBe(0);
});

describe("on a simulated clock", () => {
  async function simulate(size: number, makeNs: number, callNs: number) {
    let ms = 0;
    let waiting = 0;
    let mostWaiting = 0;
    const now = () => (ms += 0.00005);
    const input = () => {
      ms += makeNs / 1e6;
      mostWaiting = Math.max(mostWaiting, ++waiting);
    };
    const contender = () => {
      ms += callNs / 1e6;
      waiting--;
    };
    const batch = await batchOf(contender, { input, fresh: true }, size, now);
    const sample = await time(batch, { warmMs: 5, samples: 5 }, async () => {}, now);
    return { ...sample, mostWaiting, ms };
  }

  it("making the input is not timed", async () => {
    const { ns, warning } = await simulate(100, 5_000, 200);
    expect(ns).toBeGreaterThan(199);
    expect(ns).toBeLessThan(203);
    expect(warning).toBeUndefined();
  });

  it("few inputs exist at once, and the larger they are the fewer", async () => {
    expect((await simulate(0, 10, 100)).mostWaiting).toBe(1_000);
    expect((await simulate(1_000, 10, 100)).mostWaiting).toBe(10);
    expect((await simulate(1_000_000, 10, 100)).mostWaiting).toBe(1);
    expect((await simulate(1, 10e6, 1e6)).mostWaiting).toBe(1);
  });

  it("a tiny call on a slow input ends soon, with a warning", async () => {
    const { ms, warning } = await simulate(100_000, 1e6, 20);
    expect(ms).toBeLessThan(1_000);
    expect(warning).toContain("the time is rough");
  });
});

describe("the check of a fresh case", () => {
  const check = (changes: Partial<Case<number[]>>) => checkAgreement(caseWith(changes));

  it("is advised where a contender changes its input", async () => {
    await expect(check({ fresh: false })).rejects.toThrow("at size 50. Add `fresh: true`");
  });

  it("compares the input of a contender that returns nothing", async () => {
    const silent = (items: number[]) => void inPlace(items);
    await expect(check({ contenders: { inPlace, silent } })).resolves.toBeUndefined();
    await expect(check({ contenders: { silent, idle() {} } })).rejects.toThrow("disagree");
  });

  it("refuses an input that is the same object each time", async () => {
    const shared = descending(50);
    await expect(check({ input: () => shared })).rejects.toThrow("data that all inputs share");
  });

  it("accepts input from Math.random, and names other differences between inputs", async () => {
    const { random } = Math;
    const contenders = { inPlace, again: inPlace };
    await check({ contenders, input: (size) => list(size, () => Math.random()) });
    expect(Math.random).toBe(random);
    let count = 0;
    await expect(check({ contenders, input: () => [count++] })).rejects.toThrow("inputs differ");
  });
});
