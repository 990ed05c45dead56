import { checkFunction, fail } from "../../internal/check.js";
import { finishEffect } from "./engine/effect.js";
import type { WorkNode } from "./plan.js";

/** The options of a `waitFor` that say when it reminds. */
export interface Reminding {
  readonly timeoutMs?: unknown;
  readonly remindAfterMs?: number | readonly number[];
  readonly remind?: WorkNode["work"];
}

/** Makes a step of each reminder. A Task that `remind` returns is run, and an `Err` fails the step. */
export function remindersOf(
  caller: string,
  { timeoutMs, remindAfterMs, remind }: Reminding,
): WorkNode[] {
  if (remindAfterMs === undefined) {
    return remind ? fail(caller, "remindAfterMs", "given beside remind", undefined) : [];
  }
  checkFunction(caller, "remind", remind);
  const work: WorkNode["work"] = (context, tools) =>
    finishEffect(`${caller}, in remind`, remind!(context, tools), tools.signal);
  const limit = typeof timeoutMs === "number" ? timeoutMs : Infinity;
  return [remindAfterMs].flat().map((afterMs, index) => {
    if (afterMs >= limit) fail(caller, "remindAfterMs", `below ${limit}`, afterMs, RangeError);
    return { kind: "step", name: `reminder ${index + 1}`, work, fallible: true, afterMs };
  });
}
