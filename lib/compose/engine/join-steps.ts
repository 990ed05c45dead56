import { checkSteps } from "../../internal/check.js";
import type { TaggedStep } from "../../internal/operation.js";
import { type PassMaker, passesOf, runPasses } from "./passes.js";
import { runStepsAsync } from "./run-steps.js";

type Joined = (...args: unknown[]) => unknown;

/** The first step, if it may want several arguments. The library's own steps take one. */
function leadingFunction(steps: readonly TaggedStep[]): Joined | undefined {
  return steps[0]?.["~step"] ? undefined : steps[0];
}

export function joinSteps(name: string, unchecked: unknown[], make?: PassMaker): Joined {
  const steps = checkSteps(name, unchecked);
  const lead = leadingFunction(steps);
  const passes = passesOf(steps, make);
  return lead
    ? function (this: unknown, ...args) {
        return runPasses(lead.apply(this, args), passes, 1);
      }
    : (value) => runPasses(value, passes, 0);
}

export function joinStepsAsync(name: string, unchecked: unknown[]): Joined {
  const steps = checkSteps(name, unchecked);
  const lead = leadingFunction(steps);
  return lead
    ? async function (this: unknown, ...args) {
        return runStepsAsync(lead.apply(this, args), steps, 1);
      }
    : (value) => runStepsAsync(value, steps, 0);
}
