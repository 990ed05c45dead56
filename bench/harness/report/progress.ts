import type { Progress } from "../measure/measure.js";

/** `pass 2 of 6`, or `extra pass 1 of at most 5`. */
export function describePass({ pass, passes, mostPasses }: Progress): string {
  return pass <= passes
    ? `pass ${pass} of ${passes}`
    : `extra pass ${pass - passes} of at most ${mostPasses - passes}`;
}
