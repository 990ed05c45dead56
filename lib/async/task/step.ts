import { checkFunction } from "../../internal/check.js";
import { checkTaskSignal } from "./check.js";
import type { AnyTask } from "./types.js";

/** How many Tasks are being started inside one another, on the present call stack. */
let depth = 0;
const MAX_DEPTH = 100;

/**
 * Makes a Task of `run`. The Task rejects an argument that is no signal, and starts on a fresh call
 * stack if it is nested very deeply. It is no async function, since that would cost a promise.
 */
export function checkingSignal<Out>(
  name: string,
  run: (signal: AbortSignal | undefined) => Promise<Out>,
): (signal?: AbortSignal) => Promise<Out> {
  return function task(signal): Promise<Out> {
    if (depth === MAX_DEPTH) return Promise.resolve().then(() => task(signal));
    depth++;
    try {
      checkTaskSignal(name, signal);
      return run(signal);
    } catch (thrown) {
      return Promise.reject(thrown);
    } finally {
      depth--;
    }
  };
}

/** Makes a step that checks its Task, and runs it through `run`. */
export function taskStep<Out>(
  name: string,
  run: (task: AnyTask, signal: AbortSignal | undefined) => Promise<Out>,
): (task: unknown) => (signal?: AbortSignal) => Promise<Out> {
  return (task) => {
    checkFunction(name, "task", task);
    return checkingSignal(name, (signal) => run(task as AnyTask, signal));
  };
}

/**
 * Gives an operator its two forms. `makeStep` gets the arguments after the Task. Its step is applied
 * to the Task if `args` begin with one, and is returned otherwise.
 *
 * The data functions' `toStep` does not fit here. It describes a call so that a pipe can fuse it,
 * and its data-first form bypasses the step for speed. A Task operator is never fused, and the
 * work of a Task far outweighs making a step.
 *
 * @param hasTask - An operator with an optional argument cannot tell its forms apart by counting.
 */
export function eitherForm<Rest extends unknown[]>(
  args: unknown[],
  makeStep: (...rest: Rest) => (task: unknown) => unknown,
  hasTask = args.length > 1,
): unknown {
  return hasTask ? makeStep(...(args.slice(1) as Rest))(args[0]) : makeStep(...(args as Rest));
}
