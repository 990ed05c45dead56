import { link } from "../../../internal/abort.js";
import { fail } from "../../../internal/check.js";
import { ok } from "../../../outcome/result/result.js";
import { all } from "../../task/all.js";
import type { EachNode, ParallelNode, Values } from "../plan.js";
import type { Path } from "../report/step-report.js";
import { call, gate } from "./call.js";
import { extend } from "./context.js";
import { type Ending, endingOf, worstOf } from "./ending.js";
import type { BranchOutcome, Debt, Scope, Stop, Trail } from "./seams.js";
import { leaveUnpaid } from "./undo.js";

export async function runParallel(
  scope: Scope,
  { branches, concurrency = Infinity }: ParallelNode,
  path: Path,
  context: Values,
): Promise<Ending> {
  const names = [...branches.keys()];
  const order = (await scope.run.engine.beginFork?.(path, context, names)) ?? names;
  const { outputs, stop } = await fork(scope, path, order, () => context, concurrency);
  const outputOf = new Map(order.map((name, index) => [name, outputs[index]]));
  const joined = Object.fromEntries(names.map((name) => [name, outputOf.get(name)]));
  return { value: Object.freeze(joined), stop };
}

export async function runEach(
  scope: Scope,
  { items, concurrency = 1 }: EachNode,
  path: Path,
  context: Values,
): Promise<Ending> {
  const listed = await call(scope, path, "items", async () => {
    const list = (await items(context)) as Iterable<unknown> | undefined;
    if (typeof list?.[Symbol.iterator] !== "function") {
      fail("Workflow.each", "the items", "an iterable", list);
    }
    return ok([...list]);
  });
  if (listed.status !== "ok") return endingOf(path, listed);
  const list = listed.value as unknown[];
  const inputAt = (index: number) => extend(context, { item: list[index], index });
  const indices = [...list.keys()];
  await scope.run.engine.beginFork?.(path, context, indices);
  const { outputs, stop } = await fork(scope, path, indices, inputAt, concurrency);
  return { value: outputs, stop };
}

/** Runs one branch for each key, waits for them all, and adds their trails to the scope's. */
async function fork(
  { run, signal, trail }: Scope,
  path: Path,
  keys: Path,
  inputAt: (index: number) => Values,
  concurrency: number,
) {
  const group = new AbortController();
  const outcomes: BranchOutcome[] = [];
  let done = 0;

  // Branches may end in another order in a replay, so a gate, whose answer is stored, decides whether
  // the next one starts. Those that start together share one, and none is asked after a refusal.
  let refusal: Promise<Stop | undefined> = Promise.resolve(undefined);
  const ask = async (refused: Stop | undefined) =>
    refused ?? endingOf(path, await gate({ run, signal: group.signal }, path)).stop;

  const tasks = keys.map((key, index) => async () => {
    if (index === 0 || index >= concurrency) refusal = refusal.then(ask);
    if (await refusal) return ok();
    // A signal for each, as steps add listeners to it and Node warns about the eleventh.
    const own = new AbortController();
    const unlink = link(group.signal, own);
    try {
      const branchPath = Object.freeze([...path, key]);
      const outcome = await run.engine.runBranch(branchPath, inputAt(index), own.signal);
      outcomes[index] = outcome;
      if (outcome.halted) group.abort(signal.reason);
      else run.emit({ type: "progress", path, done: ++done, total: keys.length });
      return ok();
    } finally {
      unlink();
    }
  });
  const unlink = link(signal, group);
  await all(tasks, { concurrency })().finally(unlink);

  join(trail, outcomes);
  const outputs = outcomes.map(({ added }) => Object.freeze(added));
  return { outputs, stop: worstOf([...outcomes.map(({ stop }) => stop), await refusal]) };
}

function join(into: Trail, outcomes: readonly BranchOutcome[]): void {
  const debts: Debt[] = [];
  for (const { trail } of outcomes) {
    for (const step of trail.steps) into.steps.push(step);
    for (const failure of trail.undoErrors) into.undoErrors.push(failure);
    for (const debt of trail.unpaid ?? []) leaveUnpaid(into, debt);
    // A branch that moved between machines keeps its own order, whatever their clocks say.
    let at = 0;
    for (const debt of trail.debts) {
      at = Math.max(at, debt.at);
      debts.push({ ...debt, at });
    }
  }
  for (const debt of debts.sort((a, b) => a.at - b.at)) into.debts.push(debt);
}
