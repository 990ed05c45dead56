import type { Node } from "oxc-parser";
import { foldTemplate, itemTemplate } from "../../compose/jit/templates.js";
import { type Callback, callbackOf } from "./callbacks.js";
import { LOOP_FUNCTIONS, type LoopFunction } from "./library.js";
import { originOf, type Scope, type Survey, valueOf } from "./scope.js";
import { bare, literalOf, type NodeOf } from "./syntax.js";

/** A data-last call of a function that can share a loop, such as `map(callback)`. */
export interface LoopStep extends LoopFunction {
  readonly kind: "loop";
  readonly node: Node;
  readonly call: NodeOf<"CallExpression">;
  readonly hasTemplate: boolean;
  /** Missing if it takes no callback, or if the source does not show the callback. */
  readonly callback: Callback | undefined;
}

/** Any other step. An `opaque` one never fuses. An `unknown` one may, so it is asked at run time. */
export interface OtherStep {
  readonly kind: "opaque" | "unknown";
  readonly node: Node;
  readonly isFunction: boolean;
}

export type Step = LoopStep | OtherStep;

export function stepOf(node: Node, scope: Scope, module: Survey): Step {
  if (callbackOf(node, scope, module)) return { kind: "opaque", node, isFunction: true };
  const unknown: Step = { kind: "unknown", node, isFunction: false };
  const call = bare(node);
  if (call.type !== "CallExpression") return unknown;
  const name = originOf(call.callee, scope);
  const given = call.arguments;
  if (!name || given.some(({ type }) => type === "SpreadElement")) return unknown;

  const known = LOOP_FUNCTIONS.get(name);
  if (!known) {
    // Called data first, a function such as `last` may return any step that it was given.
    const holdsNoStep = (each: Node | null): boolean =>
      each?.type === "ArrayExpression"
        ? each.elements.every(holdsNoStep)
        : !each || literalOf(each) !== undefined || !!callbackOf(each, scope, module);
    const isOpaque = given.length < 2 && given.every(holdsNoStep);
    return isOpaque ? { ...unknown, kind: "opaque" } : unknown;
  }
  if (given.length !== known.takes.length) return unknown;
  const argument = given[known.takes.indexOf("callback")];
  const callback = argument && callbackOf(argument, scope, module, name === "reduce");
  // `reduce` with two arguments is data first, unless the first is a function.
  if (name === "reduce" && !callback) return unknown;
  const { role } = known.operation;
  const hasTemplate = !!(itemTemplate(role) ?? foldTemplate(role, 0));
  return { kind: "loop", node, call, ...known, hasTemplate, callback };
}

/** Whether a name stands for an item-by-item step, which only the plain pipe can fuse. */
export function isMadeElsewhere({ node }: Step, scope: Scope, module: Survey): boolean {
  if (bare(node).type !== "Identifier") return false;
  const value = valueOf(node, scope);
  const step = stepOf(value.node, value.scope, module);
  return step.kind === "loop" && !!step.operation.stage;
}
