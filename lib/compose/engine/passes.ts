import { type Call, declaresArray, type TaggedStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import { runStages } from "./stages.js";

/** Runs one pass. */
export type Loop = (data: unknown, calls: readonly Call[]) => unknown;

/** A place where a pass runs again and again. It counts the items until it has a loop. */
export interface Site {
  seen: number;
  loop?: Loop | undefined;
}

type LoopFinder = (data: unknown, calls: readonly Call[], site?: Site) => Loop | undefined;

let findLoop: LoopFinder | undefined;

/** Lets hot passes run as generated loops. Only the build for servers calls this. */
export function findLoopsWith(finder: LoopFinder): void {
  findLoop = finder;
}

/**
 * The one rule of evaluation: the calls of the item-by-item steps from `start` on, if any. The pass
 * ends after a step that gives one result, and before a callback that declares the array.
 */
export function passAt(steps: readonly TaggedStep[], start: number): Call[] | undefined {
  let calls: Call[] | undefined;
  for (let i = start; i < steps.length; i++) {
    const call = steps[i]!["~step"];
    if (!call?.operation.stage || (calls && declaresArray(call))) break;
    calls ??= [];
    calls.push(call);
    if (call.operation.ends) break;
  }
  return calls;
}

export function runPass(data: unknown, calls: readonly Call[], site?: Site): unknown {
  const loop = findLoop?.(data, calls, site) ?? (calls[1] && runStages);
  const { operation, a, b } = calls[0]!;
  return loop ? loop(data, calls) : operation.run(data, a, b);
}

/** The steps from `first` to `last`: one pass, or one step that is in none. */
export interface Pass {
  readonly first: number;
  readonly last: number;
  readonly run: UnknownStep;
}

/** Makes the step that runs a pass. */
export type PassMaker = (calls: readonly Call[]) => UnknownStep;

const atOwnSite: PassMaker = (calls) => {
  const site: Site = { seen: 0 };
  return (data) => runPass(data, calls, site);
};

/** Divides steps into passes ahead of time, for a pipe that runs more than once. */
export function passesOf(steps: readonly TaggedStep[], make: PassMaker = atOwnSite): Pass[] {
  const passes: Pass[] = [];
  for (let first = 0; first < steps.length; ) {
    const calls = passAt(steps, first);
    const last = first + (calls?.length ?? 1) - 1;
    passes.push({ first, last, run: calls ? make(calls) : steps[first]! });
    first = last + 1;
  }
  return passes;
}

export function runPasses(value: unknown, passes: readonly Pass[], start: number): unknown {
  for (let i = start; i < passes.length; i++) {
    const { run } = passes[i]!;
    value = run(value);
  }
  return value;
}
