import { fail } from "../../../internal/check.js";
import { isFailure } from "../../../internal/failure.js";
import { ok } from "../../../outcome/result/result.js";
import { checkNamedValues } from "../checks.js";
import { LoopLimitError } from "../errors.js";
import type { LoopNode, NestedNode, Plan, Values } from "../plan.js";
import type { Path } from "../report/step-report.js";
import { ask, call, gate } from "./call.js";
import { extend, owns } from "./context.js";
import { type Ending, endingOf, recorded, stopAt } from "./ending.js";
import type { Scope } from "./seams.js";
import type { Finished } from "./state.js";

/** Runs the steps inside this one. The sequence passes itself in, since it imports this file. */
type RunBody = (scope: Scope, plan: Plan, parent: Path, input: Values) => Promise<Finished>;

export async function runNested(
  scope: Scope,
  node: NestedNode,
  path: Path,
  context: Values,
  runBody: RunBody,
): Promise<Ending> {
  let input = context;
  if (node.input) {
    const made = await call(scope, path, "input", async () => {
      const values = await node.input!(context);
      checkNamedValues("Workflow.use", "the input", values);
      if (isFailure(values) && "error" in values) {
        fail("Workflow.use", "the input", "values, not an Err; make it in a .try step", values);
      }
      return ok({ ...(values as Values) });
    });
    if (made.status !== "ok") return endingOf(path, made);
    input = Object.freeze(made.value as Values);
  }
  const { added, stop } = await runBody(scope, node.body, path, input);
  return { value: added, stop };
}

export async function runLoop(
  scope: Scope,
  { name, body, until, max }: LoopNode,
  path: Path,
  context: Values,
  runBody: RunBody,
): Promise<Ending> {
  let replaced: Values = {};
  let endedAt = 0;
  for (let round = 1; round <= max; round++) {
    const roundPath = Object.freeze([...path, round]);
    const entry = await gate(scope, path);
    if (entry.status !== "ok") return endingOf(path, entry);
    const input = extend(context, { ...replaced, round });
    const state = await recorded(scope, roundPath, "round", () =>
      runBody(scope, body, roundPath, input),
    );
    if (state.stop) return { stop: state.stop };

    const done = await call(scope, path, "until", async () =>
      ok(await ask(path, until(state.context))),
    );
    if (done.status !== "ok") return endingOf(path, done);
    if (done.value) return { value: extend(replaced, state.added) };
    endedAt = done.endedAt;
    const carried = Object.entries(state.added).filter(([key]) => owns(context, key));
    replaced = { ...replaced, ...Object.fromEntries(carried) };
  }
  const message = `${JSON.stringify(name)} was not done after round ${max}`;
  const error = new LoopLimitError({ step: name, max, message });
  return { stop: stopAt(path, "failed", error, endedAt) };
}
