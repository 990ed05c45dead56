import type { TaggedStep } from "../../internal/operation.js";
import type { Outline } from "./generate.js";

/** Describes live steps for the generator. */
export function outline(steps: readonly TaggedStep[]): Outline[] {
  return steps.map((step) => {
    const call = step["~call"];
    if (!call) return {};
    const { operation, fusable, a } = call;
    return { operation, fusable, parameters: typeof a === "function" ? a.length : 0 };
  });
}
