import { checkSteps, fail, show } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { Step, UnknownStep } from "../../internal/types.js";

/** The empty tuple makes an array literal a tuple. */
type Shape = readonly [] | object;

/** Steps that all take a `T`, in a tuple or under keys. */
type Branches<T> =
  readonly [] | readonly Step<T, unknown>[] | { readonly [key: string]: Step<T, unknown> };

type Outputs<Steps> = {
  -readonly [K in keyof Steps]: Steps[K] extends Step<never, infer Out> ? Out : never;
};

type AwaitedOutputs<Steps> = {
  -readonly [K in keyof Steps]: Steps[K] extends Step<never, infer Out> ? Awaited<Out> : never;
};

/** What all of the steps accept. */
type SharedInput<Steps> = (
  Steps extends readonly unknown[]
    ? Steps[number]
    : Steps[keyof Steps]
) extends infer Each
  ? [Each] extends [Step<infer In, unknown>]
    ? In
    : never
  : never;

type UnknownBranches = UnknownStep[] | Record<string, UnknownStep>;

function checkFanOutSteps(name: string, steps: UnknownBranches): void {
  if (Array.isArray(steps)) {
    checkSteps(name, steps);
    return;
  }
  if (typeof steps !== "object" || steps === null || Symbol.iterator in steps) {
    fail(name, "steps", "an array or a record of functions", steps);
  }
  for (const key of Object.keys(steps)) {
    if (typeof steps[key] !== "function") fail(name, `step ${show(key)}`, "a function", steps[key]);
  }
}

const syncOperation: CheckedOperation = {
  name: "fanOut",
  check: checkFanOutSteps,
  run(input: unknown, steps: UnknownBranches): unknown {
    if (Array.isArray(steps)) return steps.map((step) => step(input));
    const outputs = {};
    for (const key of Object.keys(steps)) setOwn(outputs, key, steps[key]!(input));
    return outputs;
  },
};

const asyncOperation: CheckedOperation = {
  name: "fanOutAsync",
  check: checkFanOutSteps,
  async run(input: unknown, steps: UnknownBranches): Promise<unknown> {
    // An async wrapper turns a throw into a rejection, so that no sibling's goes unhandled.
    const outputs = await Promise.all(Object.values(steps).map(async (step) => step(input)));
    return Array.isArray(steps)
      ? outputs
      : Object.fromEntries(Object.keys(steps).map((key, i) => [key, outputs[i]]));
  },
};

/**
 * Runs several steps on one input, and collects their outputs. The outputs have the same shape as
 * `steps`: a tuple or a record. All steps get the same value, so only the first one can read a
 * generator.
 *
 * @returns A tuple or a record with the output of each step.
 * @throws TypeError if `steps` is not an array or a record of functions.
 * @example
 * ```ts
 * pipe(
 *   [{ total: 30 }, { total: 12 }],
 *   fanOut({ count: (orders) => orders.length, revenue: sumBy((order) => order.total) }),
 * ); // => { count: 2, revenue: 42 }
 * fanOut(7, [add(1), String]); // => [8, "7"]
 * ```
 */
export function fanOut<T, Steps extends Shape>(
  input: T,
  steps: Steps & Branches<T>,
): Outputs<Steps>;
export function fanOut<T, Steps extends Shape>(
  steps: Steps & Branches<T>,
): (input: T) => Outputs<Steps>;
export function fanOut<Steps extends Branches<never>>(
  steps: Steps,
): (input: SharedInput<Steps>) => Outputs<Steps>;
export function fanOut(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(syncOperation, a);
  syncOperation.check("fanOut", b);
  return syncOperation.run(a, b);
}

/**
 * Runs several async steps on one input at the same time, and awaits their outputs. It is the async
 * form of {@link fanOut}. It rejects with the first failure, and the other steps continue to run.
 * To cancel them, use {@link Task.all}.
 *
 * @throws TypeError if `steps` is not an array or a record of functions.
 * @example
 * ```ts
 * await pipeAsync(
 *   "u-7",
 *   fanOutAsync({ name: async (id) => `user ${id}`, orders: async () => [30, 12] }),
 * ); // => { name: "user u-7", orders: [30, 12] }
 * ```
 */
export function fanOutAsync<T, Steps extends Shape>(
  input: T,
  steps: Steps & Branches<T>,
): Promise<AwaitedOutputs<Steps>>;
export function fanOutAsync<T, Steps extends Shape>(
  steps: Steps & Branches<T>,
): (input: T) => Promise<AwaitedOutputs<Steps>>;
export function fanOutAsync<Steps extends Branches<never>>(
  steps: Steps,
): (input: SharedInput<Steps>) => Promise<AwaitedOutputs<Steps>>;
export function fanOutAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(asyncOperation, a);
  asyncOperation.check("fanOutAsync", b);
  return asyncOperation.run(a, b);
}
