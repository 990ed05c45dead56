import type { Node } from "oxc-parser";
import { CALLBACK_MAKERS, GUARDS, OPERATORS } from "./library.js";
import type { Output } from "./output.js";
import { hasOuterEffect, lookUp, originOf, type Scope, type Survey, valueOf } from "./scope.js";
import { bare, literalOf, type NodeOf } from "./syntax.js";

/** What the source text shows of a function. */
export interface Callback {
  /** Its `length`. */
  readonly declared: number;
  /** Whether a default parameter, a rest parameter or `arguments` may read more than that. */
  readonly readsMore: boolean;
  /** Whether it visibly changes something outside itself, which another step might read. */
  readonly hasEffect: boolean;
}

const READS_THE_ITEM: Callback = { declared: 1, readsMore: false, hasEffect: false };

/** Describes an expression that is surely a function, and surely no step that a pipe would fuse. */
export function callbackOf(expression: Node, outer: Scope, module: Survey): Callback | undefined {
  const { node, scope } = valueOf(expression, outer);
  switch (node.type) {
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration": {
      const parameters = (node.params as Node[]).filter(
        (each) => each.type !== "Identifier" || each.name !== "this",
      );
      const open = parameters.findIndex(
        ({ type }) => type === "AssignmentPattern" || type === "RestElement",
      );
      const isInside = ({ start }: Node): boolean => start > node.start && start < node.end;
      return {
        declared: open < 0 ? parameters.length : open,
        readsMore: open >= 0 || module.usesOfArguments.some(isInside),
        hasEffect: hasOuterEffect(node, module),
      };
    }
    case "CallExpression":
      return makerOf(node, scope) ? READS_THE_ITEM : undefined;
    default: {
      const isConversion =
        node.type === "Identifier" &&
        /^(Boolean|Number|String)$/.test(node.name) &&
        !lookUp(node.name, scope);
      return isConversion || GUARDS.has(originOf(node, scope) ?? "") ? READS_THE_ITEM : undefined;
    }
  }
}

/** The name of the function, if the call makes one of Millrace's own callbacks. */
function makerOf(call: NodeOf<"CallExpression">, scope: Scope): string | undefined {
  const name = originOf(call.callee, scope) ?? "";
  const given = call.arguments;
  if (given.some(({ type }) => type === "SpreadElement")) return undefined;
  const isPath = name === "prop" && given.length > 0 && given.every(isPlainKey);
  const count = OPERATORS.has(name) ? 1 : CALLBACK_MAKERS.get(name);
  return isPath || given.length === count ? name : undefined;
}

/** `prop` hides the keys that every object inherits, so only other keys can be read directly. */
function isPlainKey(node: Node): boolean {
  const key = literalOf(node);
  return key !== undefined && !(key in Object.prototype);
}

/**
 * Turns one of Millrace's own callbacks into an arrow function for this place. All the steps that
 * Millrace makes share their code, so the engine cannot specialise them.
 */
export function inlineCallback(expression: Node, scope: Scope, output: Output): void {
  const call = bare(expression);
  const name = call.type === "CallExpression" ? makerOf(call, scope) : undefined;
  if (call.type !== "CallExpression" || !name) return;
  const operator = OPERATORS.get(name);
  const literals = call.arguments.map(literalOf);
  if (name === "prop" && call.arguments.every(isPlainKey)) {
    const path = call.arguments.map((key) => `?.[${output.textOf(key)}]`).join("");
    output.replace(call.start, call.end, `((v) => v${path})`);
  } else if (operator && typeof literals[0] === "number") {
    const fast = `v ${operator} ${literals[0]}`;
    const checked = `${output.imported(name)}(v, ${literals[0]})`;
    output.replace(call.start, call.end, `((v) => typeof v === "number" ? ${fast} : ${checked})`);
  } else {
    // The step is still made, so that it checks its argument.
    const unwrap = output.declare(
      ["step"],
      `const { operation, a, b } = step["~call"];\nreturn ${arrowFor(name, operator)};`,
    );
    output.replace(call.start, call.callee.end, `${unwrap}(${output.imported(name)}`);
    output.replace(call.end - 1, call.end, "))");
  }
}

function arrowFor(name: string, operator: string | undefined): string {
  if (name === "prop") return "a in {} ? step : (v) => v?.[a]";
  if (name === "eq" || name === "neq") return `(v) => v ${operator} a`;
  const run = "operation.run(v, a, b)";
  return operator
    ? `(v) => typeof v === "number" && typeof a === "number" ? v ${operator} a : ${run}`
    : `(v) => ${run}`;
}
