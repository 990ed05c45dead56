import { loop } from "../../compose/jit/loop.js";
import { inlineCallback } from "./callbacks.js";
import type { Output } from "./output.js";
import { outlineOf, type Part, type Plan } from "./plan.js";
import type { Scope } from "./scope.js";
import type { LoopStep, Step } from "./steps.js";
import { literalOf } from "./syntax.js";

export type Joiner = "pipe" | "flow" | "piped";

export interface Pipe extends Plan {
  readonly joiner: Joiner;
  readonly steps: readonly Step[];
  readonly scope: Scope;
}

/** How one step reaches the generated function. */
interface Passed {
  readonly parameters: readonly string[];
  /** Statements that check the step or take it apart. */
  readonly setup: string;
  /** An expression for the step, as the plain pipe takes it. */
  step(): string;
  /** A condition that holds if the step can run item by item. */
  readonly fuses: string;
}

/** Edits the steps of a pipe in place, and returns the name of the function that now takes them. */
export function writePipe(pipe: Pipe, output: Output): string {
  const { joiner, steps, parts, assumptions } = pipe;
  const passed = steps.map((step, i) => {
    const inLoop = parts.find(({ end }) => i < end)!.form !== "call";
    return step.kind === "loop" && inLoop && step.hasTemplate
      ? passArguments(step, i, pipe, output)
      : passStep(step, i, inLoop, pipe, output);
  });
  const data = joiner === "pipe" ? ["value"] : [];
  const lines = passed.map(({ setup }) => setup);
  if (assumptions.size > 0) {
    const broken = [...assumptions].map(
      ([i, assumed]) => `${assumed === "fuses" ? "!" : ""}(${passed[i]!.fuses})`,
    );
    const plain = [...data, ...passed.map(({ step }) => step())].join(", ");
    lines.push(`if (${broken.join(" || ")}) return ${output.imported(joiner)}(${plain});`);
  }
  lines.push(bodyOf(pipe));
  const parameters = [...data, ...passed.flatMap((each) => each.parameters)];
  return output.declare(parameters, lines.filter(Boolean).join("\n"));
}

/** Reduces `map(callback)` to `callback`. No step is made, so its code can leave the bundle. */
function passArguments(step: LoopStep, i: number, { scope }: Pipe, output: Output): Passed {
  const { node, call, operation, takes, callback } = step;
  const [first] = call.arguments;
  if (first) {
    const isCount = takes[0] === "count";
    const isSure = isCount ? typeof literalOf(first) === "number" : callback;
    const check = isSure
      ? ""
      : `${output.helper(isCount ? "checkedCount" : "checkedCallback")}("${operation.name}", `;
    output.replace(node.start, first.start, check);
    output.replace(call.arguments.at(-1)!.end, node.end, check && ")");
    if (!isCount) inlineCallback(first, scope, output);
  } else output.replace(node.start, node.end, "0");
  const names = [`a${i}`, `b${i}`].slice(0, takes.length);
  const made = (): string => `${output.imported(operation.name)}(${names.join(", ")})`;
  return {
    parameters: first ? names : [`a${i}`],
    setup: "",
    step: made,
    fuses: `a${i}.length < 3`,
  };
}

function passStep(step: Step, i: number, inLoop: boolean, pipe: Pipe, output: Output): Passed {
  const name = `step${i}`;
  let setup = "";
  if (inLoop) setup = `const { operation: op${i}, a: a${i}, b: b${i} } = ${name}["~call"];`;
  else if (step.kind !== "loop" && !step.isFunction) {
    setup = `checkFunction("${pipe.joiner}", "step ${i + 1}", ${name});`;
  }
  // `flow` treats its first step differently if Millrace made it.
  if (i > 0 || pipe.joiner !== "flow") inlineCallback(step.node, pipe.scope, output);
  return { parameters: [name], setup, step: () => name, fuses: `${name}["~call"]?.fusable` };
}

function bodyOf({ joiner, steps, parts }: Pipe): string {
  const outlines = steps.map(outlineOf);
  const write = ({ start, end, form, seams = [] }: Part): string => {
    if (form === "call") return `value = step${start}(value);`;
    return loop(outlines, start, end, {
      name: `"${outlines[start]!.operation!.name}"`,
      fromArray: !outlines.slice(start, end).some(({ operation }) => operation!.stops),
      passesArray: form === "loop with array",
      seams,
    });
  };
  const run = (from: number): string =>
    [...parts.slice(from).map(write), "return value;"].join("\n");
  if (joiner === "pipe") return run(0);
  if (joiner === "piped" || steps[0]!.kind === "loop") return `return (value) => {\n${run(0)}\n};`;
  return `const rest = (value) => {\n${run(1)}\n};
return step0["~call"]
? (value) => rest(step0(value))
: function (...args) { return rest(step0.apply(this, args)); };`;
}
