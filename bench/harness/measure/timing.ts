import { Bench } from "tinybench";
import type { Batch } from "./batch.js";
import { type Clock, sampleMsOf, TICKS_PER_SAMPLE, tickOf } from "./clock.js";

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

/** While calls are counted, the time of making fresh inputs counts this much, so a sample ends. */
const WEIGHT_OF_PAUSES = 0.1;

const ROUGH =
  "the time is rough, since the calls between two fresh inputs are too short for the clock";

/**
 * Runs batches for at least `warmMs`, and then until they stop getting faster, which is when the
 * optimising compiler has finished. Returns how many calls fill one sample.
 */
async function warmUp(batch: Batch, warmMs: number, sampleMs: number, now: Clock): Promise<number> {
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
  batch: Batch,
  { warmMs, samples }: Pace,
  turn: () => Promise<void>,
  clock: Clock = () => performance.now(),
): Promise<Sample> {
  const { pauses } = batch;
  const counting = (weight: number): Clock =>
    pauses ? () => clock() - (1 - weight) * pauses.ms : clock;
  let calls = await warmUp(batch, warmMs, sampleMsOf(clock), counting(WEIGHT_OF_PAUSES));
  // This clock stands still while fresh inputs are made.
  const now = counting(0);
  for (let attempt = 1; ; attempt++, calls *= 2) {
    let reason: string | undefined;
    const pausesBefore = pauses?.count ?? 0;
    const bench = new Bench({ time: 0, iterations: samples, warmup: false, throws: true, now });
    bench.addEventListener("warning", (event) => {
      reason = event.reason ?? "unknown";
    });
    const [task] = await bench
      .add("batch", () => batch(calls), { async: true, beforeEach: turn })
      .run();
    if (task?.result.state !== "completed") throw new Error("time: tinybench gave no result");
    const ms = task.result.latency.p50;
    if (pauses) {
      // Each pause adds about one tick, for reading the clock.
      const tick = tickOf(clock);
      const ticks = Math.max(TICKS_PER_SAMPLE / 4, (20 * (pauses.count - pausesBefore)) / samples);
      if (ms < ticks * tick)
        return { ns: (Math.max(ms, tick) * 1e6) / calls, calls, warning: ROUGH };
    }
    const ns = (ms * 1e6) / calls;
    if (reason === undefined) return { ns, calls };
    if (attempt === 3)
      return { ns, calls, warning: `tinybench found the clock too coarse (${reason})` };
  }
}
