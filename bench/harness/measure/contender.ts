import type { Case } from "../case.js";
import { checkAgreement, Refusal } from "./agreement.js";
import { type Batch, batchOf } from "./batch.js";
import { type Pace, type Sample, time } from "./timing.js";
import { YARDSTICK, yardstick } from "./yardstick.js";

/** With the measured one, that makes five shapes at a call site: one more than V8 keeps apart. */
const COPIES = 4;
const SMALL_SIZE = 10;

/** What the coordinator must know of a case, on the engine that runs it. */
export interface Outline extends Pick<Case, "sizes" | "forms" | "lacks" | "unit" | "fresh"> {
  readonly contenders: readonly string[];
}

/** What the coordinator asks of a process or worker, one request at a time. */
export type Request =
  // Answers with an `Outline`.
  | { readonly kind: "check" }
  | { readonly kind: "enter"; readonly contender: string }
  // Warms up, and answers `null` when it is ready for its first sample.
  | { readonly kind: "start"; readonly size: number; readonly pace: Pace; readonly weigh: boolean }
  // Takes one sample, and answers `null` or, after the last, a `Sample`.
  | { readonly kind: "sample" };

export type Reply =
  { readonly value: unknown } | { readonly error: string; readonly reason?: Refusal["reason"] };

/** Gives the bytes that one call allocates. */
export type Scales = (batch: Batch, calls: number) => Promise<number>;

/**
 * The side of the harness that runs inside a fresh process or worker.
 *
 * @param load - Evaluates the case's source anew for each number, against the same libraries. To
 * the engine each copy's callbacks are other functions, as an application's would be.
 */
export function responder(
  load: (copy: number) => Promise<Case>,
  scales?: Scales,
): (request: Request) => Promise<Reply> {
  let timed: Case;
  let name: string;
  let isCold = false;
  let timing: Promise<Sample>;
  let paused: (nothing: null) => void;
  let resume: () => void;

  const turn = (): Promise<void> =>
    new Promise((resolve) => {
      resume = resolve;
      paused(null);
    });

  async function start(size: number, pace: Pace, weigh: boolean): Promise<Sample> {
    // Not on entering: all contenders do that at once, and leave the compiler's thread no core.
    // A case need not work at a size that it does not list, and then goes without.
    if (isCold) await preheat(timed, name).catch(() => {});
    isCold = false;
    const batch = await batchOf(timed.contenders[name]!, timed, size);
    const sample = await time(batch, pace, turn);
    // What a call allocates cannot be told from what its fresh input does.
    if (!weigh || !scales || timed.fresh) return sample;
    return { ...sample, bytes: await scales(batch, sample.calls) };
  }

  async function answer(request: Request): Promise<Outline | Sample | null> {
    if (request.kind === "start" || request.kind === "sample") {
      const pause = new Promise<null>((resolve) => {
        paused = resolve;
      });
      if (request.kind === "sample") resume();
      else timing = start(request.size, request.pace, request.weigh);
      return Promise.race([pause, timing]);
    }
    if (request.kind === "check") {
      timed = await load(0);
      await checkAgreement(timed);
      const { sizes, forms = [], lacks, unit, fresh } = timed;
      return { sizes, contenders: Object.keys(timed.contenders), forms, lacks, unit, fresh };
    }
    name = request.contender;
    if (name === YARDSTICK) {
      timed = yardstick;
      return null;
    }
    timed = await load(0);
    for (let copy = 1; copy <= COPIES; copy++) await runCopy(await load(copy), name, copy);
    isCold = true;
    return null;
  }

  return (request) =>
    answer(request).then(
      (value) => ({ value }),
      (error: unknown) => ({
        error: error instanceof Error ? error.message : String(error),
        ...(error instanceof Refusal && { reason: error.reason }),
      }),
    );
}

async function runCopy(timed: Case, name: string, copy: number): Promise<void> {
  const input = (size: number): unknown => reshaped(timed.input(size), copy);
  const { contenders, fresh, sizes } = timed;
  const batch = await batchOf(contenders[name]!, { input, fresh }, Math.min(...sizes));
  // V8 starts to record what a function sees only after its first several calls.
  const end = performance.now() + 2;
  for (let round = 0; round < 20 && performance.now() < end; round++) await batch(1);
}

/**
 * V8 optimises a short function only after thousands of calls, which a large input has no time for.
 * Without this, a contender that is one call of `filter` would be timed in the interpreter.
 */
async function preheat(timed: Case, name: string): Promise<void> {
  if (Math.min(...timed.sizes) <= SMALL_SIZE) return;
  const batch = await batchOf(timed.contenders[name]!, timed, SMALL_SIZE);
  const end = performance.now() + 20;
  for (let calls = 1; performance.now() < end; calls = Math.min(2 * calls, 512)) await batch(calls);
}

/** The same data with its records' keys in another order, which to the engine is another shape. */
export function reshaped(value: unknown, turn: number): unknown {
  if (Array.isArray(value)) return value.map((item) => reshaped(item, turn));
  if (typeof value !== "object" || value?.constructor !== Object) return value;
  const entries = Object.entries(value);
  if (entries.length < 3 || Reflect.ownKeys(value).length > entries.length) return value;
  const at = turn % entries.length;
  return Object.fromEntries([...entries.slice(at), ...entries.slice(0, at)]);
}
