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

/**
 * Describes an expression that is surely a function, and surely no step that a pipe would fuse.
 *
 * @param isReducer - Whether its first parameter is a total, which no other step sees.
 */
export function callbackOf(
  expression: Node,
  outer: Scope,
  module: Survey,
  isReducer = false,
): Callback | undefined {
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
        hasEffect: hasOuterEffect(node, module, isReducer ? parameters[0] : undefined),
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
  const [operand] = call.arguments;
  const literal = operand && literalOf(operand);
  let arrow: string | undefined;
  if (name === "prop" && call.arguments.every(isPlainKey)) {
    arrow = propArrow(call.arguments.map((key) => output.textOf(bare(key))));
  } else if (operator && (typeof literal === "number" || (literal && takesAnything(name)))) {
    arrow = operatorArrow(name, output.textOf(bare(operand!)), output);
  }
  if (arrow) output.replace(call.start, call.end, `(${arrow})`);
  else {
    const make = output.declare(operand ? ["operand"] : [], makerBody(name, !!operand, output));
    const { start, end } = bare(call.callee);
    output.replace(start, end, make);
  }
}

function takesAnything(name: string): boolean {
  return name === "eq" || name === "neq";
}

/** For a key that objects do not inherit, this gives what `v?.[key]` gives, and runs faster. */
function propArrow(keys: readonly string[]): string {
  return `(v) => ${keys.reduce((owner, key) => `(${owner} ?? {})[${key}]`, "v")}`;
}

/** An operator for a number, and the real function, with its checks, for any other value. */
function operatorArrow(name: string, operand: string, output: Output): string {
  const fast = `v ${OPERATORS.get(name)} ${operand}`;
  if (takesAnything(name)) return `(v) => ${fast}`;
  return `(v) => typeof v === "number" ? ${fast} : ${output.imported(name)}(v, ${operand})`;
}

/** Makes the callback for an operand that is known only at run time. */
function makerBody(name: string, hasOperand: boolean, output: Output): string {
  if (takesAnything(name)) return `return ${operatorArrow(name, "operand", output)};`;
  // Any unusual operand goes to the real function, which checks it.
  const step = `${output.imported(name)}(${hasOperand ? "operand" : ""})`;
  if (name === "prop") {
    const isPlain = 'typeof operand === "string" ? !(operand in {}) : typeof operand === "number"';
    return `return (${isPlain}) ? ${propArrow(["operand"])} : ${step};`;
  }
  const general = `const { operation, a, b } = ${step}["~call"];\nreturn (v) => operation.run(v, a, b);`;
  return OPERATORS.has(name)
    ? `if (typeof operand === "number") return ${operatorArrow(name, "operand", output)};\n${general}`
    : general;
}
