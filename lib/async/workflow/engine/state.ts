import { show } from "../../../internal/check.js";
import { ok } from "../../../outcome/result/result.js";
import type { AnyResult } from "../../task/types.js";
import { isRecord } from "../checks.js";
import type { Node, Values } from "../plan.js";
import { extend, owns, withoutView, withValue } from "./context.js";
import { worstOf } from "./ending.js";
import type { Stop } from "./seams.js";

/** Where a sequence of steps has got to. It is never changed, so a stepper can go back to one. */
export interface State {
  readonly context: Values;
  /** The part of the context that this sequence's steps made. The run's own does not keep it. */
  readonly added: Values;
  readonly previous: unknown;
  /** What has gone wrong so far. After `keepGoing`, the sequence is not halted all the same. */
  readonly stops: Stops | undefined;
  readonly halted: boolean;
  readonly exited: boolean;
}

/** A list, latest first. */
interface Stops {
  readonly stop: Stop;
  readonly earlier: Stops | undefined;
}

const NOTHING: Values = /* @__PURE__ */ Object.freeze({});

/** @param context - It is frozen already, so that steps inside others need no copy. */
export function startFrom(context: Values): State {
  const added = NOTHING;
  return { context, added, previous: context, stops: undefined, halted: false, exited: false };
}

/** How a sequence of steps has ended. */
export interface Finished extends Pick<State, "context" | "added" | "halted"> {
  readonly stop: Stop | undefined;
}

export function withStop(state: State, stop: Stop): State {
  return { ...state, stops: { stop, earlier: state.stops } };
}

export function finish({ context, added, halted, stops }: State): Finished {
  const all: Stop[] = [];
  for (let link = stops; link; link = link.earlier) all.push(link.stop);
  return { context, added: withoutView(added), halted, stop: stops && worstOf(all.reverse()) };
}

/** `values`, with what a step's output adds to them. */
export function withOutput(values: Values, node: Node, output: unknown): Values {
  if (node.merge) return extend(values, output as Values);
  return withValue(values, node.replace ?? node.name, output);
}

/**
 * The state after a step that gave no output. Its name must read as `undefined`, and not as a spare
 * key of the input or as what every object inherits.
 */
export function withoutOutput({ name, merge, replace }: Node, state: State): State {
  const cleared = (values: Values) =>
    name in values && !merge && replace === undefined ? withValue(values, name, undefined) : values;
  const { context, added } = state;
  return { ...state, context: cleared(context), added: cleared(added), previous: undefined };
}

/** Reads an output that is to be merged while a getter that throws still counts as the step's bug. */
export function readOutput({ merge }: Node, result: AnyResult): AnyResult {
  return merge && result.ok && isRecord(result.value) ? ok({ ...result.value }) : result;
}

/** Types do not see a parsed object's spare keys, which must not overwrite earlier values. */
export function mergeProblem(node: Node, context: Values, output: unknown): Error | undefined {
  const subject = `Workflow step ${JSON.stringify(node.name)}: the output to merge must`;
  if (!isRecord(output)) return new TypeError(`${subject} be an object, got ${show(output)}`);
  const taken = Object.keys(output).find((key) => owns(context, key));
  return taken === undefined
    ? undefined
    : new TypeError(`${subject} have only new names, got ${show(taken)}`);
}
