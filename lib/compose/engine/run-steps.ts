import type { UnknownStep } from "../../internal/types.js";
import { lastFused, runFused } from "./fusion.js";

export function runSteps(value: unknown, steps: readonly UnknownStep[], start: number): unknown {
  for (let i = start; i < steps.length; i++) {
    const step = steps[i]!;
    const last = lastFused(steps, i);
    value = last > i ? runFused(value, steps, i, last) : step(value);
    i = last;
  }
  return value;
}

export async function runStepsAsync(
  value: unknown,
  steps: readonly UnknownStep[],
  start: number,
): Promise<unknown> {
  for (let i = start; i < steps.length; i++) {
    const step = steps[i]!;
    const last = lastFused(steps, i);
    const input = await value;
    value = last > i ? runFused(input, steps, i, last) : step(input);
    i = last;
  }
  return value;
}
