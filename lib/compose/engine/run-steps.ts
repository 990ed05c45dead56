import type { TaggedStep } from "../../internal/operation.js";
import { passAt, runPass } from "./passes.js";

export function runSteps(value: unknown, steps: readonly TaggedStep[], start: number): unknown {
  for (let i = start; i < steps.length; ) {
    const step = steps[i]!;
    const calls = passAt(steps, i);
    value = calls ? runPass(value, calls) : step(value);
    i += calls?.length ?? 1;
  }
  return value;
}

export async function runStepsAsync(
  value: unknown,
  steps: readonly TaggedStep[],
  start: number,
): Promise<unknown> {
  for (let i = start; i < steps.length; ) {
    const step = steps[i]!;
    const calls = passAt(steps, i);
    value = calls ? runPass(await value, calls) : step(await value);
    i += calls?.length ?? 1;
  }
  return value;
}
