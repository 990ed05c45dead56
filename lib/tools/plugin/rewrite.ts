import type MagicString from "magic-string";
import type { Node } from "oxc-parser";
import { NAMESPACES } from "./library.js";
import type { PluginOptions } from "./options.js";
import { Output } from "./output.js";
import { peer } from "./peers.js";
import { planOf } from "./plan.js";
import { originOf, type Scope, type Survey, survey } from "./scope.js";
import { isMadeElsewhere, stepOf } from "./steps.js";
import { bare, type NodeOf } from "./syntax.js";
import { type Joiner, type Pipe, writePipe } from "./write-pipe.js";

export interface RewriteOptions extends Pick<PluginOptions, "onLeft"> {
  /** What the module imports to reach `runtime.ts`. */
  readonly runtime: string;
}

const GLOBALS_IN_LOOPS = ["Array", "Symbol", "undefined"];

/** Parsing is most of the plugin's work, and a module without one of these words needs none. */
const WORTH_PARSING = new RegExp(`\\b(?:pipe|piped|flow|${[...NAMESPACES.keys()].join("|")})\\b`);

/** Rewrites the pipes and namespaces of one module. It returns nothing if nothing changes. */
export function rewrite(
  code: string,
  file: string,
  { runtime, onLeft }: RewriteOptions,
): MagicString | undefined {
  if (!WORTH_PARSING.test(code)) return undefined;
  const leave = (at: number, reason: string): void => {
    if (!onLeft) return;
    const lines = code.slice(0, at).split("\n");
    onLeft({ file, line: lines.length, column: lines.at(-1)!.length + 1, reason });
  };
  const lang = file.endsWith(".tsx") ? "tsx" : /\.[cm]?ts$/.test(file) ? "ts" : "jsx";
  const { program, errors } = peer("oxc-parser").parseSync(file, code, {
    lang,
    sourceType: "module",
  });
  if (errors[0]) {
    leave(errors[0].labels[0]?.start ?? 0, `the file could not be parsed: ${errors[0].message}`);
    return undefined;
  }
  const firstImport = program.body.find(({ type }) => type === "ImportDeclaration");
  if (!firstImport) return undefined;

  const module = survey(program);
  const output = new Output(code, runtime);
  for (const { node, scope } of module.calls) {
    const joiner = originOf(node.callee, scope);
    if (joiner !== "pipe" && joiner !== "flow" && joiner !== "piped") continue;
    const pipe = readPipe(joiner, node, scope, module);
    const callee = bare(node.callee);
    if (typeof pipe === "string") leave(node.start, pipe);
    else output.replace(callee.start, callee.end, writePipe(pipe, output));
  }
  for (const { node, scope } of module.members) importDirectly(node.object, scope, output);
  return output.finish(firstImport.start);
}

/** A pipe that can be rewritten, or the reason why it cannot. */
function readPipe(
  joiner: Joiner,
  call: NodeOf<"CallExpression">,
  scope: Scope,
  module: Survey,
): Pipe | string {
  if (call.optional) return "it is called with ?.";
  if (call.arguments.some(({ type }) => type === "SpreadElement")) {
    return "its arguments are spread from an array";
  }
  const hidden = GLOBALS_IN_LOOPS.find((name) => module.top.bindings.has(name));
  if (hidden) return `the file declares its own ${hidden}, and a loop needs the global one`;

  const nodes = call.arguments.slice(joiner === "pipe" ? 1 : 0);
  const steps = nodes.map((node) => stepOf(node, scope, module));
  if (steps.length === 0) return "it has no steps";
  const plan = planOf(steps);
  const outside = [...plan.assumptions.keys()].find((i) =>
    isMadeElsewhere(steps[i]!, scope, module),
  );
  if (outside !== undefined) return `step ${outside + 1} is made outside the pipe`;
  const unknown = steps.findIndex(({ kind }) => kind === "unknown");
  if (unknown >= 0 && plan.parts.every(({ form }) => form === "call")) {
    return `step ${unknown + 1} is not known, and no other step needs a loop`;
  }
  return { joiner, steps, scope, ...plan };
}

/** Makes the `Result` of `Result.map` come from `millrace/result`, if it came from the root entry. */
function importDirectly(owner: Node, scope: Scope, output: Output): void {
  const name = originOf(owner, scope) ?? "";
  const entry = NAMESPACES.get(name);
  const { start, end } = bare(owner);
  if (entry) output.replace(start, end, output.namespace(name, entry));
}
