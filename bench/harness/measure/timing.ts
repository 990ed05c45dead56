import { Bench } from "tinybench";
import type { Contender } from "../../case.js";
import { type Clock, sampleMsOf } from "./clock.js";

/** How long a contender warms up at least, and how many samples follow. */
export interface Pace {
  readonly warmMs: number;
  /** tinybench looks for a saturated clock from ten samples on. */
  readonly samples: number;
}

export interface Sample {
  /** The median time of one call. */
  readonly ns: number;
  /** How many calls made one sample. */
  readonly calls: number;
  /** What one call allocates, where that was asked for and the engine tells. */
  readonly bytes?: number;
  readonly warning?: string;
}

/** Every result is stored where the compiler cannot prove that nobody reads it. */
export const consumed: { result: unknown } = { result: undefined };

function repeat(contender: Contender<unknown>, input: unknown, calls: number): undefined {
  for (let i = 0; i < calls; i++) consumed.result = contender(input);
}

async function repeatAsync(
  contender: Contender<unknown>,
  input: unknown,
  calls: number,
): Promise<void> {
  for (let i = 0; i < calls; i++) consumed.result = await contender(input);
}

/** Runs a contender a number of times, awaiting each call if it is async. */
export type Batch = (calls: number) => Promise<void> | undefined;

export async function batchOf(contender: Contender<unknown>, input: unknown): Promise<Batch> {
  const result = contender(input) as PromiseLike<unknown> | undefined;
  if (typeof result?.then !== "function") return (calls) => repeat(contender, input, calls);
  await result;
  return (calls) => repeatAsync(contender, input, calls);
}

/**
 * Runs batches for at least `warmMs`, and then until they stop getting faster, which is when the
 * optimising compiler has finished. Returns how many calls fill one sample.
 */
async function warmUp(batch: Batch, warmMs: number, now: Clock): Promise<number> {
  const sampleMs = sampleMsOf(now);
  const began = now();
  let calls = 1;
  let best = Infinity;
  let steady = 0;
  while (best === Infinity || now() - began < (steady < 4 ? 8 * warmMs : warmMs)) {
    const start = now();
    await batch(calls);
    const elapsed = now() - start;
    if (elapsed < sampleMs / 2) {
      calls *= elapsed < sampleMs / 16 ? 8 : 2;
      steady = 0;
    } else {
      steady = elapsed / calls < best * 0.95 ? 0 : steady + 1;
      best = Math.min(best, elapsed / calls);
      calls = Math.ceil(sampleMs / best);
    }
  }
  return calls;
}

/**
 * Times one contender with tinybench, in batches long enough for the clock.
 *
 * @param turn - Awaited before each sample, outside its time, so that contenders can alternate.
 */
export async function time(
  contender: Contender<unknown>,
  input: unknown,
  { warmMs, samples }: Pace,
  turn: () => Promise<void>,
  now: Clock = () => performance.now(),
): Promise<Sample> {
  const batch = await batchOf(contender, input);
  let calls = await warmUp(batch, warmMs, now);
  for (let attempt = 1; ; attempt++, calls *= 2) {
    let reason: string | undefined;
    const bench = new Bench({ time: 0, iterations: samples, warmup: false, throws: true, now });
    bench.addEventListener("warning", (event) => {
      reason = event.reason ?? "unknown";
    });
    const [task] = await bench
      .add("batch", () => batch(calls), { async: true, beforeEach: turn })
      .run();
    if (task?.result.state !== "completed") throw new Error("time: tinybench gave no result");
    const ns = (task.result.latency.p50 * 1e6) / calls;
    if (reason === undefined) return { ns, calls };
    if (attempt === 3)
      return { ns, calls, warning: `tinybench found the clock too coarse (${reason})` };
  }
}
