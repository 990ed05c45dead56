import type MagicString from "magic-string";
import type { Node } from "oxc-parser";
import { MAX_STEPS } from "../../compose/jit/loop.js";
import { NAMESPACES } from "./library.js";
import type { PluginOptions } from "./options.js";
import { Output } from "./output.js";
import { peer } from "./peers.js";
import { type Survey, survey } from "./scope.js";
import { libraryCall } from "./steps.js";
import { bare } from "./syntax.js";
import { type Joiner, writePipe } from "./write-pipe.js";

export interface RewriteOptions extends Pick<PluginOptions, "onLeft"> {
  /** What the module imports to reach `runtime.ts`. */
  readonly runtime?: string;
}

const GLOBALS_IN_LOOPS = ["Array", "Symbol", "undefined"];

/** Parsing is most of the plugin's work, and a module without one of these words needs none. */
const WORTH_PARSING = new RegExp(`\\b(?:pipe|piped|flow|${[...NAMESPACES.keys()].join("|")})\\b`);

/** Rewrites the pipes and namespaces of one module. It returns nothing if nothing changes. */
export function rewrite(
  code: string,
  file: string,
  { runtime = "millrace/plugin/runtime", onLeft }: RewriteOptions,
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
  for (const call of module.calls) {
    const joiner = module.originOf(call.callee);
    if (joiner !== "pipe" && joiner !== "flow" && joiner !== "piped") continue;
    const steps = call.arguments.slice(joiner === "pipe" ? 1 : 0);
    const hidden = GLOBALS_IN_LOOPS.find((name) => module.declares(name, firstImport));
    if (call.optional) leave(call.start, "it is called with ?.");
    else if (call.arguments.some(({ type }) => type === "SpreadElement")) {
      leave(call.start, "its arguments are spread from an array");
    } else if (hidden) {
      leave(call.start, `the file declares its own ${hidden}, and a loop needs the global one`);
    } else if (steps.length > MAX_STEPS) leave(call.start, `it has more than ${MAX_STEPS} steps`);
    else if (!steps.some((step) => gains(step, joiner, module))) {
      leave(call.start, "none of its steps can become a loop or a direct call");
    } else output.replace(bare(call.callee), writePipe(joiner, steps, module, output));
  }
  // The `Result` of `Result.map` then comes from `millrace/result`.
  for (const member of module.members) {
    const name = module.originOf(member.object) ?? "";
    const owner = bare(member.object);
    if (NAMESPACES.has(name) && !output.hasReplaced(owner))
      output.replace(owner, output.imported(name));
  }
  return output.finish(firstImport.start);
}

function gains(step: Node, joiner: Joiner, module: Survey): boolean {
  const call = libraryCall(step, module);
  if (call?.guard && joiner === "pipe") return true;
  return call?.name === "prop" || !!call?.maker?.operation || !!call?.maker?.isDirect;
}
