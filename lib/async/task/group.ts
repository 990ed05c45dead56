import { noop, onAbort } from "../../internal/abort.js";
import { checkCount, checkFunction, checkOptions, fail } from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import { descend, type Lineage, leaveRunning } from "../../internal/lineage.js";
import { isPromise } from "../../internal/realm.js";
import { setOwn } from "../../internal/set-own.js";
import type { ItemOf } from "../../internal/types.js";
import { checkResult } from "./check.js";
import { runReady } from "./run.js";
import type { AnyResult, AnyTask, ResultOf, WorkError, WorkValue } from "./types.js";

/**
 * The options of the functions that run several Tasks.
 *
 * @example
 * ```ts
 * const inSequence: Task.GroupOptions = { concurrency: 1 };
 * ```
 */
export interface GroupOptions {
  /**
   * How many Tasks run at the same time. By default, all of them. Work that a Task's timeout has
   * left running still counts, except in {@link Task.firstOk}.
   */
  readonly concurrency?: number | undefined;
}

/** The empty tuple makes the compiler keep an array literal as a tuple. */
export type Tasks<Self> = readonly [] | Iterable<AnyTask> | { readonly [K in keyof Self]: AnyTask };

export type ValuesOf<All> = All extends readonly unknown[]
  ? { -readonly [K in keyof All]: WorkValue<All[K]> }
  : All extends Iterable<infer Item>
    ? WorkValue<Item>[]
    : { -readonly [K in keyof All]: WorkValue<All[K]> };

export type ResultsOf<All> = All extends readonly unknown[]
  ? { -readonly [K in keyof All]: ResultOf<All[K]> }
  : All extends Iterable<infer Item>
    ? ResultOf<Item>[]
    : { -readonly [K in keyof All]: ResultOf<All[K]> };

export type ErrorsOf<All> = WorkError<All extends Iterable<unknown> ? ItemOf<All> : All[keyof All]>;

/** Tasks that were checked and copied, so that even those from a generator can be run again. */
export interface Group {
  readonly name: string;
  readonly tasks: readonly AnyTask[];
  readonly keys: readonly string[] | undefined;
  readonly concurrency: number;
  /** Whether a Task may resolve to a further Task, which is then run with the same signal. */
  readonly givesWork?: boolean;
  /** Whether the group answers without waiting for the Tasks that it no longer needs. */
  readonly isRace?: boolean;
}

export function toGroup(name: string, input: unknown, options: GroupOptions = {}): Group {
  const { concurrency = Infinity } = checkOptions(name, options);
  checkCount(name, "concurrency", concurrency);
  if (!input || typeof input !== "object" || isPromise(input)) {
    fail(name, "tasks", "an iterable or a record", input);
  }
  if (Symbol.asyncIterator in input) fail(name, "tasks", "a sync iterable or a record", input);
  const keys = hasIterator(input) ? undefined : Object.keys(input);
  const tasks = hasIterator(input) ? [...input] : Object.values(input);
  const bad = tasks.findIndex((task) => typeof task !== "function");
  if (bad >= 0) checkFunction(name, `task ${keys?.[bad] ?? bad + 1}`, tasks[bad]);
  return { name, tasks, keys, concurrency };
}

/** One output for each Task, as an array or a record, whichever the Tasks came in. */
export function inShape({ keys }: Group, outputs: unknown[]): unknown {
  if (!keys) return outputs;
  const record = {};
  for (const [index, key] of keys.entries()) setOwn(record, key, outputs[index]);
  return record;
}

/** Runs one Task after another. A group has as many as its concurrency. */
interface Lane {
  running?: { controller: AbortController; lineage: Lineage } | undefined;
  /** Ends its wait for work that its last Task has left running. */
  wake?: () => void;
  /** Set for a loser that still runs after the race was decided. */
  reportEnd?: () => void;
}

/**
 * Runs a group and gives each Task's Result, in order, or else the first Result that `decides`.
 * That, a bug or an abort cancels the running Tasks. It takes effect once they have settled, except
 * that a race does not wait for its losers.
 */
export async function runGroup(
  { name, tasks, concurrency, givesWork, isRace = false }: Group,
  signal: AbortSignal | undefined,
  decides: (result: AnyResult) => boolean,
): Promise<AnyResult[] | AnyResult> {
  const results = new Array<AnyResult>(tasks.length);
  const lanes: Lane[] = [];
  let next = 0;
  let end: { result: AnyResult } | { thrown: unknown } | undefined;
  let answer: (value?: unknown) => void = noop;

  const stop = (how: typeof end, reason?: unknown): void => {
    if (end) return;
    end = how;
    const leavesLosers = isRace && !signal?.aborted;
    // Without a reason the first controller makes one, which is costly, so the others reuse it.
    let shared = reason;
    for (const lane of lanes) {
      lane.wake?.();
      if (!lane.running) continue;
      const { controller, lineage } = lane.running;
      controller.abort(shared);
      shared ??= controller.signal.reason;
      if (leavesLosers) lane.reportEnd = leaveRunning(lineage);
    }
    if (leavesLosers) answer();
  };
  const runLane = async (lane: Lane): Promise<void> => {
    lanes.push(lane);
    while (!end && next < tasks.length) {
      // One for each Task, since what a finished Task returned may still depend on its signal.
      const controller = new AbortController();
      const lineage = descend(signal, controller.signal);
      const index = next++;
      if (next === tasks.length) for (const other of lanes) other.wake?.();
      lineage.isRacing = isRace;
      lane.running = { controller, lineage };
      try {
        const output = await tasks[index]!(controller.signal);
        const ran = givesWork
          ? runReady(name, output, controller.signal)
          : checkResult(name, output);
        const result = typeof output === "function" ? await ran : (ran as AnyResult);
        lane.running = undefined;
        results[index] = result;
        if (decides(result)) stop({ result });
      } catch (thrown) {
        stop({ thrown });
      }
      // `firstOk` goes on at once, since its next Task is the way around one that hangs.
      if (lineage.leftRunning > 0 && !isRace && !end && next < tasks.length) {
        await new Promise<void>((wake) => {
          lane.wake = wake;
          lineage.onDrained = wake;
        });
      }
    }
    lane.reportEnd?.();
  };

  const unlisten = onAbort(signal, (reason) => stop({ thrown: reason }, reason));
  await new Promise((resolve) => {
    answer = resolve;
    const runs: Promise<void>[] = [];
    while (runs.length < concurrency && next < tasks.length && !end) runs.push(runLane({}));
    // Through `Promise.all` and `resolve`, V8 finds the awaiting callers for an exception's stack.
    Promise.all(runs).then(resolve);
  });
  unlisten();
  if (end && "thrown" in end) throw end.thrown;
  return end ? end.result : results;
}
