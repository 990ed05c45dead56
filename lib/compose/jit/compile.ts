import { joinSteps } from "../engine/join-steps.js";
import { type PassMaker, runPass } from "../engine/passes.js";
import type { flow } from "../pipes/flow.js";
import { generate } from "./generate.js";

const asLoop: PassMaker = (calls) => {
  const run = generate(calls) ?? runPass;
  return (data) => run(data, calls);
};

/**
 * Works like {@link flow}, but generates a loop for each pass at once. The JavaScript engine can
 * optimise that loop like a hand-written one. Compiling costs much more than one run, so do it once,
 * outside the hot path.
 *
 * It is meant for browsers. On Node, Bun and Deno, a hot `flow` compiles itself. Callbacks and
 * values are passed to the loop as parameters, never as source text.
 *
 * Where code generation is forbidden, `compile` behaves like `flow`. An example is a
 * Content-Security-Policy without `unsafe-eval`. A browser then reports the first attempt as a
 * violation of the policy.
 *
 * @function
 * @throws TypeError if a step is not a function.
 * @example
 * ```ts
 * import { compile } from "millrace/jit";
 *
 * type Order = { total: number; paid: boolean };
 * const revenue: (orders: Order[]) => number = compile(
 *   filter((order) => order.paid),
 *   sumBy((order) => order.total),
 * );
 * revenue([
 *   { total: 40, paid: true },
 *   { total: 15, paid: false },
 * ]); // => 40
 * ```
 */
export const compile: typeof flow = ((...steps: unknown[]): unknown =>
  joinSteps("compile", steps, asLoop)) as typeof flow;
