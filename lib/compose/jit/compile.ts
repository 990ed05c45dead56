import { checkSteps } from "../../internal/check.js";
import { joinSteps } from "../engine/join-steps.js";
import type { flow } from "../pipes/flow.js";
import { generate } from "./generate.js";
import { outline } from "./outline.js";
import * as runtime from "./runtime.js";

let compiled = 0;
let forbidden = false;

/**
 * Compiles steps into one generated loop, which the JavaScript engine can optimise like a
 * hand-written loop. It has the same types and results as {@link flow}. Compiling costs much more
 * than one run, so do it once, outside the hot path.
 *
 * Item-by-item steps share one loop with the step that reduces their items: `reduce`, `sum`,
 * `sumBy`, `groupBy`, `countBy`, `find`, `some` or `every`. Any other step is called normally.
 * Callbacks and values are passed to the loop as parameters, never as source text.
 *
 * Where code generation is forbidden, `compile` behaves like `flow`. An example is a
 * Content-Security-Policy without `unsafe-eval`. A browser then reports the first attempt as a
 * violation of the policy.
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
