// What the source text shows of a step.
import type { Node } from "oxc-parser";
import { type Maker, makerOf, stepFrom } from "./library.js";
import type { Survey } from "./scope.js";
import { bare, literalOf, type NodeOf } from "./syntax.js";

/** A call of one of Millrace's exports, such as `map(callback)`. */
export interface LibraryCall {
  readonly node: NodeOf<"CallExpression">;
  readonly name: string;
  readonly args: readonly Node[];
  /** Missing unless the call surely makes a step. */
  readonly maker: Maker | undefined;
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

/**
 * The arguments that are not written out, if the function accepts the call with callbacks in their
 * place. Otherwise nothing is known until the step is made.
 */
export function openArguments({ name, args }: LibraryCall, module: Survey): Node[] | undefined {
  if (
    !stepFrom(
      name,
      args.map((each) => literalOf(each) ?? (() => {})),
    )
  )
    return undefined;
  return args.filter((each) => literalOf(each) === undefined && !callbackOf(each, module));
}

/** Whether a step may work item by item although its source does not show it. */
export function isUnknown(node: Node, module: Survey): boolean {
  const call = libraryCall(node, module);
  if (!call) return !isFunction(node);
  // Called data first, a function such as `last` may return any step that it was given.
  const holdsNoStep = (each: Node): boolean => isFunction(each) || literalOf(each) !== undefined;
  return !call.maker?.operation && !call.maker?.isDirect && !call.args.every(holdsNoStep);
}
