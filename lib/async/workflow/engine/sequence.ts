import { runWork } from "../../task/run.js";
import { kindOf, planAt } from "../kinds.js";
import type { Node, Plan, Values } from "../plan.js";
import { keyOf, type Path } from "../report/step-report.js";
import { call, callerAt, gate, toolsFor } from "./call.js";
import { runEach, runParallel } from "./concurrent.js";
import { MANY, viewIfLarge } from "./context.js";
import { type Ending, endingOf, recordEnd, recorded, recordStart, stopAt } from "./ending.js";
import { runLoop, runNested } from "./nested.js";
import { type BranchOutcome, openScope, type Run, type Scope } from "./seams.js";
import {
  type Finished,
  finish,
  mergeProblem,
  readOutput,
  type State,
  startFrom,
  withOutput,
  withoutOutput,
  withStop,
} from "./state.js";
import { undoFrom } from "./undo.js";
import { runWait } from "./wait.js";
import { runWorkNode } from "./work.js";

export async function runSequence(
  scope: Scope,
  plan: Plan,
  parent: Path,
  input: Values,
): Promise<Finished> {
  let state = startFrom(input);
  for (let done = 1; done <= plan.length && !state.halted && !state.exited; done++) {
    state = afterStep(
      scope.run,
      parent,
      done,
      await advance(scope, plan[done - 1]!, parent, state),
    );
  }
  return finish(state);
}

/** Tells the run's progress, and gives the state with which a sequence goes on after `done` steps. */
export function afterStep(run: Run, parent: Path, done: number, state: State): State {
  if (parent.length === 0 && run.isObserved && !state.halted) {
    const total = run.plan.length;
    run.emit({ type: "progress", path: [], done: state.exited ? total : done, total });
  }
  if (done % MANY > 0) return state;
  return { ...state, context: viewIfLarge(state.context), added: viewIfLarge(state.added) };
}

/** What an engine's `runBranch` does in the end, wherever it does it. */
export async function runBranch(
  run: Run,
  path: Path,
  input: Values,
  signal: AbortSignal,
): Promise<BranchOutcome> {
  const scope = openScope(run, signal);
  const { trail } = scope;
  const kind = typeof path.at(-1) === "number" ? "item" : "branch";
  const body = () => runSequence(scope, planAt(run.plan, path), path, input);
  const state = await recorded(scope, path, kind, body);
  return { added: state.added, stop: state.stop, halted: state.halted, trail };
}

/** Takes one step of any kind, with the options that all kinds have. */
export async function advance(
  scope: Scope,
  node: Node,
  parent: Path,
  state: State,
): Promise<State> {
  const { run } = scope;
  const { context } = state;
  const path = pathOf(parent, node);
  const entry = await gate(scope, path, node.when && (() => node.when!(context)));
  if (entry.status === "aborted") return after(node, path, state, endingOf(path, entry));

  const started = recordStart(scope, path, node.kind, entry.endedAt);
  let ending: Ending;
  if (entry.status !== "ok") ending = { ...endingOf(path, entry), call: entry };
  else if (!entry.value) ending = { status: "skipped", call: entry };
  else if (node.kind === "exit") ending = { call: entry };
  else {
    if (run.capture) run.write("debug", path, "step input", { input: context });
    const debts = scope.trail.debts.length;
    ending = await perform(scope, node, path, state);
    if (ending.stop?.status === "failed" && node.recover) {
      ending = await recover(scope, node, path, state, ending, debts);
    }
    if (!ending.stop) {
      if (run.capture) run.write("debug", path, "step output", { output: ending.value });
      const problem = node.merge && mergeProblem(node, context, ending.value);
      if (problem) ending = { stop: stopAt(path, "crashed", problem, run.now()) };
    }
  }
  recordEnd(scope, started, ending);
  return after(node, path, state, ending);
}

/** Freezing an array is slow, so all runs share the paths of a workflow's outermost steps. */
const outerPaths = /* @__PURE__ */ new WeakMap<Node, Path>();

function pathOf(parent: Path, node: Node): Path {
  if (parent.length > 0) return Object.freeze([...parent, node.name]);
  let path = outerPaths.get(node);
  if (!path) {
    path = Object.freeze([node.name]);
    outerPaths.set(node, path);
  }
  return path;
}

function perform(
  scope: Scope,
  node: Exclude<Node, { kind: "exit" }>,
  path: Path,
  state: State,
): Promise<Ending> {
  switch (node.kind) {
    case "step":
      return runWorkNode(scope, node, path, state);
    case "sleep":
    case "waitFor":
      return runWait(scope, node, path, state, advance);
    case "workflow":
      return runNested(scope, node, path, state.context, runSequence);
    case "loop":
      return runLoop(scope, node, path, state.context, runSequence);
    case "parallel":
      return runParallel(scope, node, path, state.context);
    case "each":
      return runEach(scope, node, path, state.context);
  }
}

/** The run may yet end well, so what the failed step left behind is undone now. */
async function recover(
  scope: Scope,
  node: Node,
  path: Path,
  { context, previous }: State,
  failed: Ending,
  debts: number,
): Promise<Ending> {
  const { run, signal } = scope;
  if ((await gate(scope, path)).status !== "ok") return failed;
  const undone = await undoFrom(scope, debts);
  const outcome = await call(scope, path, "recover", async () => {
    const tools = toolsFor(run, path, signal, previous, "#recover");
    const rescue = node.recover!(failed.stop!.error, context, tools);
    const caller = `${callerAt(path)}, in recover`;
    return readOutput(node, await runWork(caller, rescue, signal));
  });
  const stillUnknown = outcome.status === "failed" && failed.status === "unknown";
  return {
    ...endingOf(path, outcome),
    status: outcome.status === "ok" ? "recovered" : stillUnknown ? "unknown" : undefined,
    recoveredFrom: failed.stop,
    undo: undone.get(keyOf(path)),
    call: { ...outcome, startedAt: failed.call?.startedAt ?? outcome.startedAt },
  };
}

function after(node: Node, path: Path, state: State, { stop, status, value }: Ending): State {
  const { hasOutput } = kindOf(node);
  if (stop) {
    const halted = stop.status !== "failed" || !node.keepGoing;
    const left = hasOutput ? withoutOutput(node, state) : state;
    return { ...withStop(left, stop), halted };
  }
  if (node.kind === "exit") return { ...state, exited: status !== "skipped" };
  if (!hasOutput) return state;
  if (status === "skipped") return withoutOutput(node, state);
  return {
    context: withOutput(state.context, node, value),
    added: path.length > 1 ? withOutput(state.added, node, value) : state.added,
    previous: value,
    stops: state.stops,
    halted: state.halted,
    exited: state.exited,
  };
}
