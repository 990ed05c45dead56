import type { Node } from "oxc-parser";
import { passesOf } from "../../compose/engine/passes.js";
import { loop, needsLoop, type Outline } from "../../compose/jit/loop.js";
import { templates } from "../../compose/jit/templates.js";
import type { TaggedStep } from "../../internal/operation.js";
import { inlineCallback } from "./callbacks.js";
import type { Guard } from "./guards.js";
import type { Output } from "./output.js";
import type { Survey } from "./scope.js";
import {
  callbackOf,
  doubtAbout,
  isFunction,
  isUnknown,
  libraryCall,
  parametersOf,
} from "./steps.js";

export type Joiner = "pipe" | "flow" | "piped";

/** How one step reaches the generated function. */
interface Passed {
  readonly parameters: readonly string[];
  /** Statements that refuse a bad step before any step runs, or take the step apart. */
  readonly setup: string;
  /** An expression for the step, as the plain pipe takes it. */
  step(): string;
  /** An expression that runs the step on `value`. */
  run(): string;
}

/** Edits the steps of a pipe in place, and returns the name of the function that now takes them. */
export function writePipe(
  joiner: Joiner,
  nodes: readonly Node[],
  module: Survey,
  output: Output,
): string {
  const steps = nodes.map((node, index) => {
    const call = libraryCall(node, module);
    const operation = call?.maker?.operation;
    const argument = call?.args[operation?.name === "zipWith" ? 1 : 0];
    const callback = operation?.arrayAt ? callbackOf(argument!, module) : { declared: 0, reads: 0 };
    return { node, index, call, operation, callback, reads: callback?.reads };
  });
  type Step = (typeof steps)[number];

  // The engine divides the steps, so that the rule is written once. A callback that the source does
  // not show is assumed to declare no array, and an unknown step not to work item by item.
  const standIns = steps.map(({ operation, callback }) => ({
    "~step": operation && { operation, b: { length: callback?.declared ?? 0 } },
  }));
  const passes = passesOf(standIns as unknown as TaggedStep[]).map(({ first, last }) => {
    const members = steps.slice(first, last + 1);
    return { members, isLoop: !!members[0]!.operation && needsLoop(members as Outline[]) };
  });

  const checkStep = (index: number, step: string): string =>
    `checkFunction("${joiner}", "step ${index + 1}", ${step});`;

  /** Reduces `map(callback)` to `callback`, so that no step is made. */
  function passArguments({ node, index, call, operation }: Step): Passed {
    const { name, args, maker } = call!;
    const names = parametersOf(call!, index);
    const step = (): string => `${output.imported(name)}(${names})`;
    // A bad argument must throw before any step runs. So in doubt, the step is made and dropped.
    const doubt = doubtAbout(call!, index, module);
    const checksItself = joiner === "pipe" && index === 0 && !operation && maker?.checksFirst;
    if (args[0]) {
      output.replace({ start: node.start, end: args[0].start }, "");
      output.replace({ start: args.at(-1)!.end, end: node.end }, "");
      if (operation?.arrayAt) inlineCallback(args[0], module, output);
    } else output.replace(node, "0");
    return {
      parameters: args[0] ? names : [`a${index}`],
      setup: checksItself || doubt === "false" ? "" : `if (${doubt}) ${step()};`,
      step,
      run: () => `${output.imported(name)}(${["value", ...names]})`,
    };
  }

  /** As `passArguments`, but a step that had to be made is used: it may have read its argument. */
  function passGuarded(step: Step, guard: Guard): Passed {
    const { index, call } = step;
    const about = (condition: string): string => condition.replaceAll("$", `a${index}`);
    const first = index === 0 ? about(guard.first) : "false";
    const doubt = doubtAbout(call!, index, module);
    if (doubt === "true" && first === "false") return passStep(step, false);
    const direct = passArguments(step);
    const made = `step${index}`;
    const either = (): string => `${made} || ${direct.step()}`;
    return {
      parameters: direct.parameters,
      setup: `let ${made} = false;
if ((${doubt}) && !(${first})) ${checkStep(index, `${made} = ${direct.step()}`)}`,
      step: either,
      run: () => `!${made} && ${about(guard.data)} ? ${direct.run()} : (${either()})(value)`,
    };
  }

  function passStep({ node, index }: Step, isInLoop: boolean): Passed {
    const name = `step${index}`;
    const setup = [
      isFunction(node) ? "" : checkStep(index, name),
      isInLoop ? `const call${index} = ${name}["~step"];` : "",
    ].join("");
    inlineCallback(node, module, output);
    return { parameters: [name], setup, step: () => name, run: () => `${name}(value)` };
  }

  const passed = passes.flatMap(({ members, isLoop }) =>
    members.map((step) => {
      // A `flow` makes its steps once, so it gains nothing from a guarded call.
      const guard = joiner === "pipe" && !isLoop && step.call?.guard;
      if (guard) return passGuarded(step, guard);
      const takesArguments = isLoop ? templates[step.operation!.name] : step.call?.maker?.isDirect;
      return takesArguments ? passArguments(step) : passStep(step, isLoop);
    }),
  );

  const mayJoin = (step?: Step): boolean =>
    !!step && (!!step.operation || isUnknown(step.node, module));
  /** The conditions under which the assumptions are wrong. The plain pipe runs then. */
  const surprises = passes.flatMap(({ members }) =>
    members.flatMap(({ node, index, operation, callback }, at) => {
      if (isUnknown(node, module) && (mayJoin(steps[index - 1]) || mayJoin(steps[index + 1]))) {
        return `step${index}["~step"]?.operation.stage`;
      }
      if (at === 0 || callback) return [];
      return templates[operation!.name]
        ? `a${index}.length > ${operation!.arrayAt}`
        : `declaresArray(call${index})`;
    }),
  );

  const statements = passes.map(({ members, isLoop }) => {
    const call = (): string => `value = ${passed[members[0]!.index]!.run()};`;
    if (!isLoop) return call();
    const block = loop(members as Outline[]);
    return members.length > 1 ? block : `if (Array.isArray(value)) ${block} else ${call()}`;
  });

  const data = joiner === "pipe" ? ["value"] : [];
  const lines = passed.map(({ setup }) => setup);
  if (surprises.length > 0) {
    const plain = [...data, ...passed.map(({ step }) => step())];
    lines.push(`if (${surprises.join(" || ")}) return ${output.imported(joiner)}(${plain});`);
  }
  const leads = joiner === "flow" && !steps[0]!.operation && passed[0]!.parameters[0] === "step0";
  const body = [...statements.slice(leads ? 1 : 0), "return value;"].join("\n");
  if (joiner === "pipe") lines.push(body);
  else if (leads)
    lines.push(`return function (...args) {\nlet value = step0.apply(this, args);\n${body}\n};`);
  else lines.push(`return (value) => {\n${body}\n};`);
  const parameters = [...data, ...passed.flatMap((each) => each.parameters)];
  return output.declare(parameters, lines.filter(Boolean).join("\n"));
}
