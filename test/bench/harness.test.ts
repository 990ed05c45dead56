import { describe, expect, it, onTestFinished, vi } from "vitest";
import { batchOf } from "../../bench/harness/measure/batch.js";
import { type Request, reshaped, responder } from "../../bench/harness/measure/contender.js";
import { type Channel, measure, QUICK } from "../../bench/harness/measure/measure.js";
import { isSettled } from "../../bench/harness/measure/size-result.js";
import { time } from "../../bench/harness/measure/timing.js";
import { formatVerdict } from "../../bench/harness/report/format.js";
import { describePass } from "../../bench/harness/report/progress.js";
import { changeOf, judge, ratioOf } from "../../bench/harness/statistics.js";
import { seeded } from "../../bench/inputs.js";
import { ratiosOf } from "./results.js";

/** Channels whose times come from `nanoseconds`, and a log of what they were asked. */
function fakeChannels(nanoseconds: (contender: string) => number) {
  const log: string[] = [];
  let spawned = 0;
  let open = 0;
  const spawn = (): Channel => {
    const id = spawned++;
    let name = "";
    let samples = 0;
    open++;
    return {
      async ask(request: Request) {
        if (request.kind === "check")
          return { value: { sizes: [1], contenders: ["millrace", "native"], forms: [] } };
        if (request.kind === "enter") name = request.contender;
        if (request.kind !== "sample") return { value: null };
        log.push(`${name} ${id}`);
        return { value: ++samples % 2 ? null : { ns: nanoseconds(name) } };
      },
      close: () => void open--,
    };
  };
  return { spawn, log, open: () => open };
}

describe("a contender's process", () => {
  it("first runs other copies of the case, and not the one that it will time", async () => {
    const copies = Array.from({ length: 5 }, () => vi.fn(() => 1));
    await responder(async (copy) => ({
      sizes: [1],
      input: () => 1,
      contenders: { millrace: copies[copy]! },
    }))({
      kind: "enter",
      contender: "millrace",
    });
    expect(copies.map((copy) => copy.mock.calls.length > 0)).toEqual([
      false,
      true,
      true,
      true,
      true,
    ]);
  });

  it("gives them equal records of another shape", () => {
    const [record] = reshaped([{ a: 1, b: 2, c: 3 }], 1) as [object];
    expect(Object.entries(record)).toEqual([
      ["b", 2],
      ["c", 3],
      ["a", 1],
    ]);
  });
});

describe("timing on a simulated clock", () => {
  /** A function that costs `ns`, and a clock that shows only whole ticks and costs 1 µs to read. */
  async function simulate(ns: number, tickMs: number, jitter: number) {
    const random = seeded(7);
    let ms = 0;
    const now = () => {
      ms += 0.001 + jitter * random();
      return Math.floor(ms / tickMs) * tickMs;
    };
    return time(
      await batchOf(() => (ms += ns / 1e6), { input: () => 0 }, 1),
      { warmMs: 5, samples: 10 },
      async () => {},
      now,
    );
  }

  it("finds a 5 ns function to take 5 ns when the clock ticks every 100 µs", async () => {
    const { ns } = await simulate(5, 0.1, 0.1);
    expect(ns).toBeGreaterThan(4.8);
    expect(ns).toBeLessThan(5.2);
  });

  it("passes on a warning of tinybench that longer batches do not cure", async () => {
    expect((await simulate(1e6, 0.5, 0)).warning).toContain("low-distinct");
  });
});

it.each([
  ["a generator", (items: Iterable<number>) => items],
  ["a promise of one", async (items: Iterable<number>) => items],
  [
    "an async generator",
    async function* (items: Iterable<number>) {
      yield* items;
    },
  ],
])("a timed call reads %s to its end", async (_, wrap) => {
  let ended = 0;
  function* items() {
    yield 1;
    ended++;
  }
  const batch = await batchOf(() => wrap(items()), { input: () => 0 }, 1);
  ended = 0;
  await batch(3);
  expect(ended).toBe(3);
});

describe("measure", () => {
  it("gives each contender a fresh channel in each pass, takes turns, and closes them all", async () => {
    const { spawn, log, open } = fakeChannels((name) => (name === "native" ? 10 : 30));
    const { sizes } = await measure({ spawn, effort: { ...QUICK, passes: 2 } });
    expect(log.slice(0, 4)).toEqual(["millrace 1", "native 2", "millrace 1", "native 2"]);
    expect(log.slice(4)).toEqual(["native 4", "millrace 3", "native 4", "millrace 3"]);
    expect(sizes[0]!.ratios).toEqual({ native: { value: 3, low: 3, high: 3, verdict: "slower" } });
    expect(open()).toBe(0);
  });

  it("finds no clear difference between one noisy function and itself, 19 times in 20", async () => {
    const random = seeded(3);
    const { spawn } = fakeChannels(() => 100 + 30 * random());
    let unclear = 0;
    for (let run = 0; run < 200; run++) {
      const { sizes } = await measure({ spawn, effort: QUICK });
      if (sizes[0]!.ratios.native!.verdict === "no clear difference") unclear++;
    }
    expect(unclear).toBeGreaterThanOrEqual(186);
  });

  it("adds passes while an interval is wide, and calls what stays wide inconclusive", async () => {
    const run = async (times: number[]) => {
      const { spawn, log } = fakeChannels((name) => (name === "native" ? 100 : times.shift()!));
      const { sizes } = await measure({ spawn, effort: QUICK });
      return [log.length / 4, sizes[0]!.ratios.native!.verdict];
    };
    expect(await run([200, 210, 190, 200])).toEqual([4, "slower"]);
    expect(await run([150, 260, 170, 250, 200, 200, 200, 200])).toEqual([5, "slower"]);
    expect(await run([20, 500, 20, 500, 20, 500, 20, 500])).toEqual([8, "inconclusive"]);
  });

  it("adds passes for the pipe form's interval to plain code, but not for one that is never shown", () => {
    const [narrow, wide] = [
      ratiosOf({ native: 2, remeda: 2 }),
      ratiosOf({ native: 2, remeda: 2 }, 3),
    ];
    const withPipe = (pipe: object) =>
      isSettled({ size: 1, timings: {}, ratios: narrow, forms: { pipe: { ...narrow, ...pipe } } });
    expect(withPipe({ native: wide.native })).toBe(false);
    expect(withPipe({ remeda: wide.remeda })).toBe(true);
  });

  it("reports its progress through the extra passes too", async () => {
    const times = [150, 260, 170, 250, 200];
    const { spawn } = fakeChannels((name) => (name === "native" ? 100 : times.shift()!));
    const seen: string[] = [];
    await measure({
      spawn,
      effort: QUICK,
      onProgress: (now) => seen.push(`${describePass(now)}: ${now.done}/${now.total}`),
    });
    expect(seen[0]).toBe("pass 1 of 4: 0/4");
    expect(seen.slice(-3)).toEqual([
      "pass 4 of 4: 4/4",
      "extra pass 1 of at most 4: 4/5",
      "extra pass 1 of at most 4: 5/5",
    ]);
  });

  it("gives up on a case that hangs, and leaves no timer", async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const close = vi.fn();
    const spawn = () => ({ ask: () => new Promise<never>(() => {}), close });
    const failure = measure({ spawn, effort: QUICK, patienceMs: 30_000 }).catch(String);
    await vi.advanceTimersByTimeAsync(30_000);
    expect(await failure).toBe("Error: it gave no answer for 30 seconds");
    expect(close).toHaveBeenCalledOnce();

    await measure({ spawn: fakeChannels(() => 1).spawn, effort: QUICK, patienceMs: 30_000 });
    expect(vi.getTimerCount()).toBe(0);
  });

  it("ends a channel that hangs when it is aborted", async () => {
    const stop = new AbortController();
    const close = vi.fn();
    const running = measure({
      spawn: () => ({ ask: () => new Promise(() => {}), close }),
      effort: QUICK,
      signal: stop.signal,
    });
    stop.abort("cancelled");
    await expect(running).rejects.toBe("cancelled");
    expect(close).toHaveBeenCalledOnce();
  });
});

describe("verdicts", () => {
  it("need an interval clear of 1 and a difference above 10%", () => {
    expect(ratioOf([50, 52, 51], [100, 100, 100]).verdict).toBe("faster");
    expect(ratioOf([111, 111, 111], [100, 100, 100]).verdict).toBe("slower");
    expect(ratioOf([109, 109, 109], [100, 100, 100]).verdict).toBe("no clear difference");
    expect(ratioOf([105, 130, 115], [100, 100, 100]).verdict).toBe("no clear difference");
    expect(ratioOf([30, 120, 60], [100, 100, 100]).verdict).toBe("inconclusive");
  });

  it("claim nothing beside an interval that is printed with 1.00", () => {
    expect(judge({ value: 1.2, low: 1.004, high: 1.4 }).verdict).toBe("no clear difference");
    expect(judge({ value: 0.8, low: 0.7, high: 0.9996 }).verdict).toBe("no clear difference");
    expect(judge({ value: 1.2, low: 1.006, high: 1.4 }).verdict).toBe("slower");
  });

  it("say who is slower, and keep a loss whose amount is unsure", () => {
    const loss = ratioOf([200, 900, 500], [1, 1, 1]);
    expect(formatVerdict(loss, "Millrace", "Remeda")).toBe(
      "Millrace slower than Remeda, amount inconclusive",
    );
  });

  it("of a change count the uncertainty of both runs", () => {
    const ratio = (value: number, spread: number) => ({
      value,
      low: value / spread,
      high: value * spread,
      verdict: "slower" as const,
    });
    expect(changeOf(ratio(2, 1.01), ratio(3, 1.01))).toMatchObject({
      value: 1.5,
      verdict: "slower",
    });
    expect(changeOf(ratio(2, 1.15), ratio(2.4, 1.15)).verdict).toBe("no clear difference");
  });
});
