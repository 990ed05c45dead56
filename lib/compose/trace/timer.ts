import { checkFunction, checkSteps, fail } from "../../internal/check.js";
import { isFailure } from "../../internal/failure.js";
import type { TaggedStep } from "../../internal/operation.js";
import { isPromise } from "../../internal/realm.js";
import type { UnknownStep } from "../../internal/types.js";
import { passesOf } from "../engine/passes.js";
import { runSteps, runStepsAsync } from "../engine/run-steps.js";
import { doNothing } from "../functions/do-nothing.js";
import type { PipelineStepEvent } from "../pipeline/events.js";
import { pipe } from "../pipes/pipe.js";
import { pipeAsync } from "../pipes/pipe-async.js";
import { hasFailed, type WorkflowEvent } from "./event.js";
import { type Timing, Timings, toTable } from "./timings.js";

/**
 * What {@link Trace.timer} returns. Its members need no `this`, so they can be passed as they are.
 *
 * @example
 * ```ts
 * const isSlow = (timer: Trace.Timer) => timer.timings().some(({ maxMs }) => maxMs > 100);
 * ```
 */
export interface Timer {
  /**
   * Works like {@link pipe}, and times each step under its function's name. Steps of a pass share one
   * row.
   */
  readonly pipe: typeof pipe;
  /** Works like {@link pipeAsync}, and times each step until its promise settles. */
  readonly pipeAsync: typeof pipeAsync;
  /** Times every call of one function or Task, until its promise settles if it returns one. */
  step<Task>(name: string, task: "then" extends keyof Task ? Task : never): Task;
  step<Args extends unknown[], Out>(
    name: string,
    step: (...args: Args) => Out,
  ): (...args: Args) => Out;
  /** Pass it to a Pipeline's `onStep`. */
  readonly onStep: (event: PipelineStepEvent) => void;
  /** Pass it as a workflow's `onEvent`. All items of an `each`, or rounds of a `loop`, share rows. */
  readonly onEvent: (event: WorkflowEvent) => void;
  /** A row for each step that has ended at least once, in the order in which they first started. */
  timings(): Timing[];
  /** Forgets all that was measured. */
  reset(): void;
  /** The timings as a table, which is also what Node's `console.log` prints. */
  toString(): string;
}

type Probes = Pick<Timer, "pipe" | "pipeAsync" | "onStep" | "onEvent">;

function timed<Args extends unknown[]>(
  timings: Timings,
  key: string,
  name: string,
  fn: (...args: Args) => unknown,
): (...args: Args) => unknown {
  return function (this: unknown, ...args) {
    timings.open(key, name);
    const startedAt = performance.now();
    const returned = (output: unknown): unknown => {
      timings.add(key, name, performance.now() - startedAt, isFailure(output));
      return output;
    };
    const threw = (error: unknown): never => {
      timings.add(key, name, performance.now() - startedAt, true);
      throw error;
    };
    try {
      const output = fn.apply(this, args);
      // Only a real promise: calling `then` on a query builder would start its query.
      return isPromise(output) ? output.then(returned, threw) : returned(output);
    } catch (error) {
      return threw(error);
    }
  };
}

/** One timed step for each pass, so that timing changes neither the passes nor where they stop. */
function timedPasses(timings: Timings, steps: TaggedStep[], awaits: boolean): UnknownStep[] {
  return passesOf(steps).map(({ first, last, run }) => {
    const name = steps
      .slice(first, last + 1)
      .map((step) => step["~step"]?.operation.name ?? (step.name || `step ${first + 1}`))
      .join(" + ");
    return timed(timings, `pass ${first} ${name}`, name, awaits ? async (data) => run(data) : run);
  });
}

function record(timings: Timings, event: WorkflowEvent): void {
  const { type, workflow, path = [], report: end = event } = event;
  if (typeof path.at(-1) === "number") return;
  const parts = [workflow, ...path.map((part) => (typeof part === "number" ? "*" : part))];
  if (type === "start" || type === "stepStart") {
    timings.open(JSON.stringify(parts), parts.join("/"));
  } else if ((type === "end" || type === "stepEnd") && end.status !== "skipped") {
    timings.add(JSON.stringify(parts), parts.join("/"), end.durationMs!, hasFailed(end));
  }
}

function probesFor(timings: Timings): Probes {
  const passes = (name: string, steps: unknown[], awaits: boolean): UnknownStep[] =>
    timedPasses(timings, checkSteps(name, steps), awaits);
  return {
    pipe: ((value: unknown, ...steps: unknown[]) =>
      runSteps(value, passes("timer.pipe", steps, false), 0)) as typeof pipe,
    pipeAsync: (async (value: unknown, ...steps: unknown[]) =>
      runStepsAsync(value, passes("timer.pipeAsync", steps, true), 0)) as typeof pipeAsync,
    onStep: ({ name, index, durationMs, output }) =>
      timings.add(`pass ${index} ${name}`, name, durationMs, isFailure(output)),
    onEvent: (event) => record(timings, event),
  };
}

/**
 * Makes a timer that measures the steps of pipes, Pipelines and workflows. It adds up the calls of
 * each step, and prints them as a table.
 *
 * @param options - With `enabled: false` it measures nothing: `timer.pipe` is a plain `pipe`, and
 * `timer.step` returns the function that it was given.
 * @example
 * ```ts
 * const timer = Trace.timer();
 * const parse = timer.step("parse", (text: string) => Number(text));
 * ["4", "10"].map(parse); // => [4, 10]
 * timer.timings().map(({ name, calls }) => [name, calls]); // => [["parse", 2]]
 * console.log(timer); // prints a table of calls, failures, and total, mean and longest time
 * ```
 */
export function timer(options: { readonly enabled?: boolean | undefined } = {}): Timer {
  if (typeof options !== "object" || !options) fail("Trace.timer", "options", "an object", options);
  const { enabled = true } = options;
  if (typeof enabled !== "boolean") fail("Trace.timer", "enabled", "a boolean", enabled);
  const timings = new Timings();
  const toString = (): string => toTable(timings.list());
  const ignore = doNothing();
  return {
    ...(enabled ? probesFor(timings) : { pipe, pipeAsync, onStep: ignore, onEvent: ignore }),
    step(name: string, step: UnknownStep) {
      if (typeof name !== "string") fail("timer.step", "name", "a string", name);
      checkFunction("timer.step", "step", step);
      return enabled ? (timed(timings, `step ${name}`, name, step) as typeof step) : step;
    },
    timings: () => timings.list(),
    reset: () => timings.clear(),
    toString,
    ...{ [Symbol.for("nodejs.util.inspect.custom")]: toString },
  };
}
