import { kindOf } from "./kinds.js";
import type { Plan } from "./plan.js";

/**
 * What a stored run depends on: each step's path and description, in order. The order of branches,
 * the lengths of waits and the code of callbacks are no part of it. Durable engines store it, so
 * the text for an existing kind of step must not change.
 */
export type Shape = readonly (readonly [path: string, description: string])[];

/** A path is read by people, so only what would make two paths alike is escaped. */
function partOf(name: string): string {
  return name.replace(/[%/]/g, encodeURIComponent);
}

export function shapeOf(plan: Plan, parent = ""): Shape {
  return plan.flatMap((node): Shape => {
    const path = parent + partOf(node.name);
    const kind = kindOf(node);
    const { recover, keepGoing, merge, replace } = node;
    const settings = Object.entries({ ...kind.settings(node), recover, keepGoing, merge, replace })
      .filter(([, value]) => value)
      .map(([name, value]) =>
        typeof value === "function" || value === true ? name : `${name} ${value}`,
      );
    const inner = kind
      .inside(node)
      .toSorted((a, b) => (a.key! < b.key! ? -1 : 1))
      .flatMap(({ key, plan }): Shape => {
        if (typeof key !== "string") return shapeOf(plan, `${path}/`);
        const branch = `${path}/${partOf(key)}`;
        return [[branch, "branch"], ...shapeOf(plan, `${branch}/`)];
      });
    return [[path, [node.kind, ...settings].join(", ")], ...inner];
  });
}

/** Names the first step that differs, in a clause such as `the step "fraud" is new`. */
export function firstDifference(stored: Shape, current: Shape): string | undefined {
  const longer = stored.length > current.length ? stored : current;
  const index = longer.findIndex((_, at) => String(stored[at]) !== String(current[at]));
  if (index < 0) return undefined;
  const [was, is] = [stored[index], current[index]];
  const has = (shape: Shape, path: string) => shape.some(([other]) => other === path);
  if (was && !has(current, was[0])) return `the step "${was[0]}" is gone`;
  if (is && !has(stored, is[0])) return `the step "${is[0]}" is new`;
  if (was![0] !== is![0]) return `the step "${is![0]}" now comes before "${was![0]}"`;
  return `the step "${is![0]}" was (${was![1]}) and is now (${is![1]})`;
}
