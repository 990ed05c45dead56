// All the steps that Millrace makes share their code, so an engine cannot specialise them. Where one
// is used as a callback, the plugin writes a function for that place alone.
import type { Node } from "oxc-parser";
import type { Output } from "./output.js";
import type { Survey } from "./scope.js";
import { type LibraryCall, libraryCall } from "./steps.js";
import { bare, literalOf } from "./syntax.js";

/** Functions that are a JavaScript operator when both operands are numbers. */
export const OPERATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    gt: ">",
    gte: ">=",
    lt: "<",
    lte: "<=",
    add: "+",
    subtract: "-",
    multiply: "*",
    divide: "/",
  }),
);

/** `prop` hides the keys that every object inherits, so only other keys can be read directly. */
function isPlainKey(node: Node): boolean {
  const key = literalOf(node);
  return key !== undefined && !(key in Object.prototype);
}

const propArrow = (keys: readonly string[]): string =>
  `(v) => ${keys.reduce((owner, key) => `(${owner} ?? {})[${key}]`, "v")}`;

/** An arrow function that does what a call with literal arguments would make. */
function arrowFor({ name, args }: LibraryCall, output: Output): string | undefined {
  const texts = args.map((each) => output.textOf(bare(each)));
  if (name === "prop" && args.length > 0 && args.every(isPlainKey)) return propArrow(texts);
  const operator = OPERATORS.get(name);
  if (!operator || args.length !== 1 || typeof literalOf(args[0]!) !== "number") return undefined;
  return `(v) => typeof v === "number" ? v ${operator} ${texts} : ${output.imported(name)}(v, ${texts})`;
}

/** The body of a function that makes the callback from arguments that are known only at run time. */
function makerFor(
  { name, maker }: LibraryCall,
  parameters: string[],
  output: Output,
): string | undefined {
  if (name === "prop" && parameters.length === 1) {
    const isPlain = 'typeof a === "string" ? !(a in {}) : typeof a === "number"';
    return `return (${isPlain}) ? ${propArrow(["a"])} : ${output.imported(name)}(a);`;
  }
  if (!maker?.isDirect) return undefined;
  const callee = output.imported(name);
  // The step is made only so that it checks its arguments.
  return `${callee}(${parameters});\nreturn (v) => ${callee}(${["v", ...parameters]});`;
}

/** Rewrites a callback such as `prop("total")` or `clamp(bounds)`. Anything else stays as it is. */
export function inlineCallback(expression: Node, module: Survey, output: Output): void {
  const call = libraryCall(expression, module);
  if (!call || call.maker?.operation) return;
  const arrow = arrowFor(call, output);
  const parameters = ["a", "b"].slice(0, call.args.length);
  const body = !arrow && makerFor(call, parameters, output);
  if (arrow) output.replace(call.node, `(${arrow})`);
  else if (body) output.replace(call.node.callee, output.declare(parameters, body));
}
