import type { TaggedStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import { lastFused, runFused } from "./fusion.js";

/** One step, or several that are fused, from `first` to `last`. */
export interface Pass {
  readonly first: number;
  readonly last: number;
  readonly run: UnknownStep;
}

/** Divides steps into passes ahead of time, for a pipe that runs more than once. */
export function passesOf(steps: readonly TaggedStep[]): Pass[] {
  const passes: Pass[] = [];
  for (let next = 0; next < steps.length; ) {
    const first = next;
    const last = lastFused(steps, first);
    const run: UnknownStep =
      last > first ? (data) => runFused(data, steps, first, last) : steps[first]!;
    passes.push({ first, last, run });
    next = last + 1;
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
