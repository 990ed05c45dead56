import { checkSteps } from "../../internal/check.js";
import { joinSteps } from "../engine/join-steps.js";
import type { flow } from "../pipes/flow.js";
import { generate } from "./generate.js";
import { outline } from "./outline.js";
import * as runtime from "./runtime.js";

let compiled = 0;
let forbidden = false;

/**
 * {@link flow}, as one generated loop that the engine can optimise like a hand-written one. It has
 * the same types and results. Compiling costs far more than a run, so do it once, outside the hot
 * path.
 *
 * Item-by-item steps share a loop with the fold that ends them (`reduce`, `sum`, `sumBy`, `groupBy`,
 * `countBy`, `find`, `some`, `every`); any other step is called as it is. Callbacks and values
 * enter the loop as parameters, never as source text.
 *
 * Where code generation is forbidden, as under a Content-Security-Policy without `unsafe-eval`, it
 * behaves as `flow`. A browser then reports the first attempt as a violation of the policy.
 *
 * @function
 * @returns A function that runs the steps.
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
export const compile: typeof flow = ((...unchecked: unknown[]): unknown => {
  const steps = checkSteps("compile", unchecked);
  if (forbidden) return joinSteps("compile", steps);
  // V8 shares what it learns between functions of equal source, so each gets a source of its own.
  const source = `${generate(outline(steps))} // ${compiled++}`;
  let link: (...parts: unknown[]) => unknown;
  try {
    link = new Function("steps", ...Object.keys(runtime), source) as typeof link;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return joinSteps("compile", steps);
  }
  return link(steps, ...Object.values(runtime));
}) as typeof flow;
