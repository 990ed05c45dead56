import type { Operation } from "../../internal/operation.js";
import { DROP, DROP_WHILE, FOR_EACH, TAKE, TAKE_WHILE } from "../../internal/roles.js";
import { foldTemplate, itemTemplate, type Template } from "./templates.js";

/**
 * All that the generator knows of a step. It holds no callback and no value, so a build tool can
 * make one from source text.
 */
export interface Outline {
  /** Missing for a step that is not one of the library's operations. */
  readonly operation?: Operation;
  /** Whether its arguments allow it to run item by item. */
  readonly fusable?: boolean;
  /** How many parameters its callback declares, or `Infinity` if it may read more. */
  readonly parameters?: number;
}

/**
 * The body of a function of `steps` and the names in `runtime.ts`, which returns the compiled
 * pipeline. It holds only positions of steps and the templates' own text: callbacks and values are
 * read from `steps` when it runs.
 */
export function generate(steps: readonly Outline[]): string {
  const bindings = steps.map((step, i) =>
    step.operation
      ? `const step${i} = steps[${i}], { operation: op${i}, a: a${i}, b: b${i} } = step${i}["~call"];`
      : `const step${i} = steps[${i}];`,
  );
  // A first step of the user's own may take several arguments.
  const lead = steps.length > 0 && !steps[0]!.operation;
  const statements = lead ? ["let value = step0.apply(this, args);"] : [];
  for (let i = lead ? 1 : 0; i < steps.length; ) {
    const end = loopEnd(steps, i);
    const loops = needsLoop(steps.slice(i, end));
    statements.push(loops ? loop(steps, i, end) : `value = step${i}(value);`);
    i = loops ? end : i + 1;
  }
  return `"use strict";
${bindings.join("\n")}
return function (${lead ? "...args" : "value"}) {
${statements.join("\n")}
return value;
};`;
}

function templateOf({ operation, fusable, parameters = 0 }: Outline): Template | undefined {
  return fusable ? itemTemplate(operation?.role) : foldTemplate(operation?.role, parameters);
}

/** These return a slice of an array, or the array itself, and so keep its holes. */
const KEEPS_HOLES: readonly unknown[] = [TAKE, TAKE_WHILE, DROP, DROP_WHILE, FOR_EACH];

/**
 * A loop fills holes with `undefined`. So steps that keep them are called one by one, unless `flow`
 * would fuse them too, which it does where a later one can stop the pass.
 */
function needsLoop(steps: readonly Outline[]): boolean {
  return steps.some(
    ({ operation }, i) => !KEEPS_HOLES.includes(operation?.role) || (i > 0 && operation?.stops),
  );
}

/** The index after the last step that shares a loop with `start`, or `start` if it needs none. */
function loopEnd(steps: readonly Outline[], start: number): number {
  for (let i = start; ; i++) {
    const step = steps[i];
    if (!step?.fusable) return step && templateOf(step) ? i + 1 : i;
    if (step.operation?.finish) return i + 1;
  }
}

/** A block that runs `value` through the steps from `start` to before `end`, in one pass. */
function loop(steps: readonly Outline[], start: number, end: number): string {
  const declarations: string[] = [];
  const sinks: string[] = [];
  const conditions: string[] = [];
  let names = 0;
  let result = "";
  const local = (): string => `v${names++}`;
  const state = (initial: string): string => {
    const name = local();
    declarations.push(`let ${name} = ${initial};`);
    return name;
  };

  function write(i: number, item: string, stop: string): string {
    if (i === end) {
      result = state("[]");
      return `${result}.push(${item});`;
    }
    const step = steps[i]!;
    const template = templateOf(step);
    if (template) {
      const rest = (next: string): string => write(i + 1, next, stop);
      const fragment = template({ item, a: `a${i}`, b: `b${i}`, state, local, rest, stop });
      result = fragment.result ?? result;
      if (fragment.wantsItems) conditions.push(fragment.wantsItems);
      return fragment.body;
    }
    const next = local();
    const rest = write(i + 1, next, "return true;");
    if (step.operation?.finish) result = `op${i}.finish(${result})`;
    const sink = state(`op${i}.stage((${next}) => {\n${rest}\nreturn false;\n}, a${i}, b${i})`);
    sinks.push(sink);
    return `if (${sink}(${item})) ${stop}`;
  }

  const body = write(start, "item", "break pass;");
  return `{
const source = checkIterable(op${start}.name, value);
${declarations.join("\n")}
try {
pass: if (!(${[...sinks, ...conditions].join(" && ") || "true"})) source[Symbol.iterator]().return?.();
else if (Array.isArray(source)) for (let i = 0; i < source.length; i++) {
const item = source[i];
${body}
} else for (const item of source) {
${body}
}
} finally {
${sinks.map((sink) => `${sink}?.close?.();`).join("\n")}
}
value = ${result};
}`;
}
