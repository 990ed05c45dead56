import type { Call, TaggedStep } from "../../internal/operation.js";
import { readsOnlyDeclared } from "../../internal/source-text.js";
import { lastFused } from "../engine/fusion.js";
import type { Outline } from "./loop.js";

/** Describes live steps for the generator. */
export function outline(steps: readonly TaggedStep[]): Outline[] {
  const outlines: Outline[] = [];
  while (outlines.length < steps.length) {
    const start = outlines.length;
    const last = lastFused(steps, start);
    for (let i = start; i <= last; i++) {
      const call = steps[i]!["~call"];
      outlines.push(call ? outlineCall(call, last === start) : {});
    }
  }
  return outlines;
}

/**
 * A step that `flow` runs alone hands its callback the whole array, and a default or rest parameter
 * reads it without declaring it. Such a step must run alone here too, for the same result.
 */
function outlineCall({ operation, fusable, a, b }: Call, runsAlone: boolean): Outline {
  const callback = [a, b].find((argument) => typeof argument === "function");
  if (!callback) return { operation, fusable };
  return runsAlone && !readsOnlyDeclared(callback)
    ? { operation, fusable: false, parameters: Infinity }
    : { operation, fusable, parameters: callback.length };
}
