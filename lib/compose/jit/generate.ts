import { loop, needsLoop, type Outline, templateOf } from "./loop.js";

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
    statements.push(
      loops ? loop(steps, i, end, { name: `op${i}.name` }) : `value = step${i}(value);`,
    );
    i = loops ? end : i + 1;
  }
  return `"use strict";
${bindings.join("\n")}
return function (${lead ? "...args" : "value"}) {
${statements.join("\n")}
return value;
};`;
}

/** The index after the last step that shares a loop with `start`, or `start` if it needs none. */
function loopEnd(steps: readonly Outline[], start: number): number {
  for (let i = start; ; i++) {
    const step = steps[i];
    if (!step?.fusable) return step && templateOf(step) ? i + 1 : i;
    if (step.operation?.finish) return i + 1;
  }
}
