import type { Measurement } from "../result.js";
import type { Outline, Reply, Request } from "./contender.js";
import { isSettled, type Samples, sizeResultOf } from "./size-result.js";
import type { Pace, Sample } from "./timing.js";
import { YARDSTICK } from "./yardstick.js";

/** A fresh process or worker that runs a `responder`. */
export interface Channel {
  /** Rejects if the other side dies. */
  ask(request: Request): Promise<Reply>;
  close(): void;
}

export interface Effort extends Pace {
  /** How many fresh processes each contender gets. The interval comes from their differences. */
  readonly passes: number;
  /** A size whose interval is still wide gets further passes, up to this many in all. */
  readonly mostPasses: number;
}

// Processes differ far more than the samples of one do, so a quick run saves on samples.
export const QUICK: Effort = { passes: 4, mostPasses: 8, warmMs: 20, samples: 5 };
export const THOROUGH: Effort = { passes: 6, mostPasses: 11, warmMs: 45, samples: 10 };

export interface Progress extends Pick<Effort, "passes" | "mostPasses"> {
  /** From 1. Above `passes`, it is an extra pass. */
  readonly pass: number;
  readonly done: number;
  /** It grows with each extra pass. */
  readonly total: number;
}

export interface MeasureOptions {
  readonly spawn: () => Channel;
  readonly effort: Effort;
  /** Also times a fixed piece of work, so that runs at different speeds can be compared. */
  readonly withYardstick?: boolean | undefined;
  /** How long one answer may take before the case counts as hanging. */
  readonly patienceMs?: number | undefined;
  /** An abort ends every process or worker at once, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** Checks that a case's contenders agree, then times them in turn, pass after pass. */
export async function measure(options: MeasureOptions): Promise<Measurement> {
  const { effort, onProgress } = options;
  const outline = await withChannels(1, options, (ask) => ask<Outline>(0, { kind: "check" }));
  const names = [...outline.contenders, ...(options.withYardstick ? [YARDSTICK] : [])];
  const rows = outline.sizes.map((size) => ({
    size,
    samples: new Map(names.map((name) => [name, []])) as Samples,
  }));
  const resultOf = ({ size, samples }: (typeof rows)[number]) =>
    sizeResultOf(size, samples, outline.forms ?? []);
  const warnings = new Set<string>();
  const { passes, mostPasses } = effort;
  let total = passes * rows.length;
  let done = 0;

  for (let pass = 0; pass < mostPasses; pass++) {
    const open = rows.filter((row) => pass < passes || !isSettled(resultOf(row)));
    if (open.length === 0) break;
    if (pass >= passes) total += open.length;
    const report = () => onProgress?.({ pass: pass + 1, passes, mostPasses, done, total });
    report();
    await withChannels(names.length, options, async (ask) => {
      await Promise.all(names.map((contender, at) => ask(at, { kind: "enter", contender })));
      for (const { size, samples } of open) {
        // Each pass starts with another contender, so that none always goes first.
        const order = names.map((_, turn) => (pass + turn) % names.length);
        const start: Request = { kind: "start", size, pace: effort, weigh: pass === 0 };
        for await (const [at, sample] of inTurns(ask, order, start)) {
          samples.get(names[at]!)!.push(sample);
          if (sample.warning) warnings.add(`${names[at]} at size ${size}: ${sample.warning}`);
        }
        done++;
        report();
      }
    });
  }
  const { lacks, unit, fresh } = outline;
  const about = { ...(lacks && { lacks }), ...(unit && { unit }), ...(fresh && { fresh }) };
  return { sizes: rows.map(resultOf), warnings: [...warnings], ...about };
}

/** Sample by sample, since a shared machine's speed changes within a fraction of a second. */
async function* inTurns(
  ask: Ask,
  order: readonly number[],
  start: Request,
): AsyncGenerator<[channel: number, Sample]> {
  for (const at of order) await ask(at, start);
  const waiting = [...order];
  for (let at = waiting.shift(); at !== undefined; at = waiting.shift()) {
    const sample = await ask<Sample | null>(at, { kind: "sample" });
    if (sample) yield [at, sample];
    else waiting.push(at);
  }
}

type Ask = <T>(channel: number, request: Request) => Promise<T>;

async function withChannels<T>(
  count: number,
  { spawn, signal, patienceMs }: MeasureOptions,
  use: (ask: Ask) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted();
  const finished = new AbortController();
  const channels = Array.from({ length: count }, spawn);
  const ask = async <Value>(at: number, request: Request): Promise<Value> => {
    signal?.throwIfAborted();
    const reply = await inTime(channels[at]!.ask(request), patienceMs, finished.signal);
    if ("error" in reply) throw new Error(reply.error);
    return reply.value as Value;
  };
  const aborted = new Promise<never>((_, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason), { signal: finished.signal });
  });
  try {
    return await Promise.race([use(ask), aborted]);
  } finally {
    finished.abort();
    for (const channel of channels) channel.close();
  }
}

function inTime<T>(answer: Promise<T>, ms: number | undefined, finished: AbortSignal): Promise<T> {
  if (ms === undefined) return answer;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`it gave no answer for ${ms / 1e3} seconds`)),
      ms,
    );
    const stop = () => {
      clearTimeout(timer);
      finished.removeEventListener("abort", stop);
    };
    finished.addEventListener("abort", stop);
    answer.then(resolve, reject).finally(stop);
  });
}
