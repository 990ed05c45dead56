import { fail } from "../../../internal/check.js";
import { isDate } from "../../../internal/realm.js";
import { err, ok } from "../../../outcome/result/result.js";
import { TimeoutError } from "../../task/errors.js";
import type { Node, SleepNode, Values, WaitForNode } from "../plan.js";
import type { Path } from "../report/step-report.js";
import { call, callerAt, gate } from "./call.js";
import { type Ending, endingOf } from "./ending.js";
import type { Outcome, Scope, Woken } from "./seams.js";
import { readOutput, type State } from "./state.js";

/** Takes a step inside this one. The sequence passes it in, since it imports this file. */
type Advance = (scope: Scope, node: Node, parent: Path, state: State) => Promise<State>;

/** Fixed once, when the step begins. All are milliseconds since 1970. */
interface Times {
  readonly start: number;
  readonly reminders: readonly number[];
  readonly deadline: number;
}

/** The last moment that a `Date` can hold. */
const END_OF_TIME = 8.64e15;

async function fixTimes(
  { run }: Scope,
  node: SleepNode | WaitForNode,
  path: Path,
  context: Values,
): Promise<Times> {
  const { time } = node;
  const given = typeof time === "function" ? await time(context) : time;
  const start = Date.now();
  const end = isDate(given) ? given.getTime() : typeof given === "number" ? start + given : NaN;
  if (Number.isNaN(end)) fail(callerAt(path), "the time", "milliseconds or a valid Date", given);
  const deadline = end > END_OF_TIME ? Infinity : Math.max(start, Math.ceil(end));
  if (node.kind === "sleep") return { start, reminders: [], deadline };
  if (deadline === Infinity && run.isOutOfReach) {
    const advice = "call start instead of run or task, and then send the message";
    throw new Error(`${callerAt(path)} would wait for ever: ${advice}`);
  }
  const reminders = node.reminders.map(({ afterMs }) => start + Math.ceil(afterMs!));
  return { start, reminders: reminders.filter((at) => at < deadline), deadline };
}

/** Runs a `sleep` or a `waitFor`. A reminder interrupts the wait, and messages are kept meanwhile. */
export async function runWait(
  scope: Scope,
  node: SleepNode | WaitForNode,
  path: Path,
  state: State,
  advance: Advance,
): Promise<Ending> {
  const { run, signal } = scope;
  const { name } = node;
  const fixed = await call(scope, path, "deadline", async () =>
    ok(await fixTimes(scope, node, path, state.context)),
  );
  const endWith = (outcome: Outcome): Ending => ({
    ...endingOf(path, outcome),
    call: { ...outcome, startedAt: fixed.startedAt },
  });
  if (fixed.status !== "ok") return endWith(fixed);
  const { start, reminders, deadline } = fixed.value as Times;
  const message = node.kind === "waitFor" ? name : undefined;

  let woken: Woken;
  for (let sent = 0; ; ) {
    const since = reminders[sent - 1] ?? start;
    const until = reminders[sent] ?? deadline;
    run.emit({ type: "waitStart", name, path, ...(deadline < Infinity && { until: deadline }) });
    woken = await run.engine.wait({ path, message, since, until, deadline }, signal);
    run.emit({ type: "waitEnd", name, path });
    if (woken.by === "abort") {
      const answer = await gate(scope, path);
      if (answer.status !== "ok") return endWith(answer);
    } else if (woken.by === "time" && node.kind === "waitFor" && sent < reminders.length) {
      // After an outage, the time to answer may already be over.
      const reminder = { ...node.reminders[sent++]!, when: () => Date.now() < deadline };
      const { stops } = await advance(scope, reminder, path, { ...state, stops: undefined });
      if (stops) return { stop: stops.stop };
    } else break;
  }

  const outcome = await call(scope, path, "wake", async () => {
    if (node.kind === "sleep") return ok();
    if (woken.by !== "message") return err(new TimeoutError({ ms: deadline - start }));
    const { read } = node;
    return readOutput(node, ok(await read(woken.message)));
  });
  return endWith(outcome);
}
