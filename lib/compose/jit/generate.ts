import type { Call } from "../../internal/operation.js";
import type { Loop } from "../engine/passes.js";
import { loop, MAX_STEPS, needsLoop } from "./loop.js";
import * as runtime from "./runtime.js";

let generated = 0;
let forbidden = false;

/**
 * A new loop for any pass of these operations. Its source holds only the templates' own text:
 * callbacks and values are read from the calls when it runs.
 *
 * @returns `undefined` if a loop would gain nothing, or if code generation is forbidden.
 */
export function generate(calls: readonly Call[]): Loop | undefined {
  if (forbidden || calls.length > MAX_STEPS || !needsLoop(calls)) return undefined;
  const names = calls.map((_, i) => `call${i} = calls[${i}], { a: a${i}, b: b${i} } = call${i}`);
  // V8 shares what it learns between functions of equal source, so each gets a number of its own.
  const source = `"use strict";
return (value, calls) => {
const ${names.join(", ")};
${calls.length > 1 ? "" : "if (!Array.isArray(value)) return call0.operation.run(value, a0, b0);"}
${loop(calls.map(({ operation }, index) => ({ operation, index })))}
return value;
}; // ${generated++}`;
  try {
    return new Function(...Object.keys(runtime), source)(...Object.values(runtime));
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // A RangeError means that the stack was full, which may pass.
    forbidden = !(error instanceof RangeError);
    return undefined;
  }
}
