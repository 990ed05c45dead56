import { fail } from "../../../internal/check.js";
import { isResult } from "../../../outcome/result/is-result.js";
import type { AnyResult } from "../../task/types.js";
import type { Context } from "../types.js";
import { after } from "./read.js";

/** Runs what a callback returned if that is a Task, and hands its Result to `next`. */
export function settle(
  name: string,
  work: unknown,
  context: Context,
  next: (result: AnyResult) => unknown,
): unknown {
  return after(work, (value: unknown) =>
    after(typeof value === "function" ? value(context.signal) : value, (result: unknown) =>
      isResult(result)
        ? next(result)
        : fail(name, "the callback's output", "a Task or a Result", result),
    ),
  );
}
