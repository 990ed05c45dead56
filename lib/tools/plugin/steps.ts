// What the source text shows of a step.
import type { Node } from "oxc-parser";
import { GUARDS, type Guard } from "./guards.js";
import { callback, type Maker, makerOf, stepFrom } from "./library.js";
import type { Survey } from "./scope.js";
import { bare, literalOf, type NodeOf } from "./syntax.js";

/** A call of one of Millrace's exports, such as `map(callback)`. */
export interface LibraryCall {
  readonly node: NodeOf<"CallExpression">;
  readonly name: string;
  readonly args: readonly Node[];
  /** Missing unless the call surely makes a step. */
  readonly maker: Maker | undefined;
  readonly guard: Guard | undefined;
}

export function libraryCall(expression: Node, module: Survey): LibraryCall | undefined {
  const node = bare(expression);
  if (node.type !== "CallExpression") return undefined;
  const name = module.originOf(node.callee);
  const args = node.arguments;
  if (!name || args.some(({ type }) => type === "SpreadElement")) return undefined;
  // `reduce(a, b)` is data first if `a` is the data and `b` the callback.
  const isUnclear = name === "reduce" && args.length === 2 && !args.some(isWrittenOut);
  const isDataFirst =
    name === "reduce" && !!args[1] && isFunction(args[1]) && !isFunction(args[0]!);
  return {
    node,
    name,
    args,
    maker: isUnclear || isDataFirst ? undefined : makerOf(name, args.length),
    guard: GUARDS.get(`${name}/${args.length}`) ?? GUARDS.get(name),
  };
}

export function isFunction(node: Node): boolean {
  return /^(Arrow)?FunctionExpression$/.test(bare(node).type);
}

function isWrittenOut(node: Node): boolean {
  return /(Literal|(Function|Array|Object|New)Expression)$/.test(bare(node).type);
}

/** What is certain of a callback. */
export interface Callback {
  /** Its `length`. */
  readonly declared: number;
  /** How many arguments it can read. A default or rest parameter, or `arguments`, reads more. */
  readonly reads: number;
}

export function callbackOf(expression: Node, module: Survey): Callback | undefined {
  const node = bare(expression);
  if (node.type !== "ArrowFunctionExpression" && node.type !== "FunctionExpression") {
    const call = libraryCall(node, module);
    const isKey = (key: Node): boolean => call!.args.length === 1 || literalOf(key) !== undefined;
    const isStep = call?.name === "prop" ? call.args.every(isKey) : call?.maker?.isDirect;
    return isStep ? { declared: 1, reads: 1 } : undefined;
  }
  const parameters = (node.params as Node[]).filter(
    (each) => each.type !== "Identifier" || each.name !== "this",
  );
  const open = parameters.findIndex(({ type }) => /^(AssignmentPattern|RestElement)$/.test(type));
  const declared = open < 0 ? parameters.length : open;
  return { declared, reads: open < 0 && node.type !== "FunctionExpression" ? declared : Infinity };
}

/** A value that every check treats as it treats this expression, if the source shows all of it. */
function standInFor(expression: Node | null, module: Survey): unknown {
  const node = expression && bare(expression);
  if (!node) return undefined;
  if (node.type === "Literal") return node.value ?? undefined;
  if (node.type === "UnaryExpression" && node.operator === "-") {
    const value = literalOf(node.argument);
    return typeof value === "number" ? -value : undefined;
  }
  if (node.type === "ArrayExpression") {
    const items = node.elements.map((each) => standInFor(each, module));
    return items.includes(undefined) ? undefined : items;
  }
  if (node.type !== "ObjectExpression") return callbackOf(node, module) && callback;
  const entries = node.properties.map((each) =>
    each.type === "Property" && each.kind === "init" && !each.computed
      ? [
          (each.key as NodeOf<"Identifier">).name ?? literalOf(each.key),
          standInFor(each.value, module),
        ]
      : [],
  );
  const isShown = entries.every(([key, value]) => key !== "__proto__" && value !== undefined);
  return isShown ? Object.fromEntries(entries) : undefined;
}

/** The parameters that hold a step's arguments, as the generator names them. */
export function parametersOf({ args }: LibraryCall, index: number): string[] {
  return args.map((_, at) => `${"ab"[at] ?? `c${at}_`}${index}`);
}

/**
 * When a step must be made to learn whether its arguments are good, as code. An argument that is
 * not written out leaves no doubt if it is a function, and a function is accepted there.
 */
export function doubtAbout(call: LibraryCall, index: number, module: Survey): string {
  const shown = call.args.map((each) => standInFor(each, module));
  const tried = shown.map((each) => each ?? callback);
  if (!stepFrom(call.name, tried)) return "true";
  const open = parametersOf(call, index).filter((_, at) => shown[at] === undefined);
  return open.map((name) => `typeof ${name} !== "function"`).join(" || ") || "false";
}

/** Whether a step may work item by item although its source does not show it. */
export function isUnknown(node: Node, module: Survey): boolean {
  const call = libraryCall(node, module);
  if (!call) return !isFunction(node);
  // Called data first, a function such as `last` may return any step that it was given.
  const holdsNoStep = (each: Node): boolean => isFunction(each) || literalOf(each) !== undefined;
  return !call.maker?.operation && !call.maker?.isDirect && !call.args.every(holdsNoStep);
}
