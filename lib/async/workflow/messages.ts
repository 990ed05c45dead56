import { fail } from "../../internal/check.js";
import { checkName, checkOptionNames } from "./checks.js";
import { nodesOf, type Place } from "./kinds.js";
import type { Plan, WaitForNode } from "./plan.js";
import { keyOf, type Path } from "./report/step-report.js";

/**
 * The options of `run.send`.
 *
 * @example
 * ```ts
 * const options: Workflow.SendOptions = { idempotencyKey: "webhook-81", to: ["lines", 3] };
 * ```
 */
export interface SendOptions {
  /** Makes the call safe to repeat. A later message with the same name, `to` and key is ignored. */
  readonly idempotencyKey?: string | undefined;
  /**
   * The path of the branch, item or round that the message is for. Without it, the message goes to
   * the first step of that name that waits.
   */
  readonly to?: Path | undefined;
}

/** The steps that could take a message with this name and address. */
function waitsFor(plan: Plan, name: string, to: Path = []): { node: WaitForNode; path: Place }[] {
  const isAt = (path: Place) =>
    to.every((part, at) =>
      path[at] === null ? Number.isInteger(part) && (part as number) >= 0 : part === path[at],
    );
  return nodesOf(plan).flatMap(({ node, path }) =>
    node.kind === "waitFor" && node.name === name && isAt(path) ? [{ node, path }] : [],
  );
}

/**
 * Refuses a message that no step could take. That includes one on which the step's function throws:
 * a malformed message is the sender's mistake, and must not crash and undo the run.
 */
export async function checkMessage(
  caller: string,
  plan: Plan,
  name: string,
  message: unknown,
  options: SendOptions = {},
): Promise<void> {
  checkOptionNames(caller, options, ["idempotencyKey", "to"]);
  const { idempotencyKey, to } = options;
  if (idempotencyKey !== undefined) checkName(caller, "idempotencyKey", idempotencyKey);
  if (to !== undefined && !Array.isArray(to)) fail(caller, "to", "an array", to);
  if (waitsFor(plan, name).length === 0) {
    fail(caller, "name", "that of one of the workflow's waitFor steps", name, RangeError);
  }
  const waits = waitsFor(plan, name, to);
  if (waits.length === 0) {
    const expected = `a path that leads to the step ${JSON.stringify(name)}`;
    throw new RangeError(`${caller}: to must be ${expected}, got ${JSON.stringify(to)}`);
  }
  for (const read of waits.map(({ node }) => node.read)) await read(message);
}

/** Whether each step that could take the message has ended, or lies inside one that has. */
export function hasPassed(
  plan: Plan,
  endedKeys: ReadonlySet<string>,
  name: string,
  to: Path = [],
): boolean {
  return waitsFor(plan, name, to).every(({ path: place }) => {
    const known: (string | number)[] = [];
    for (const [at, part] of place.entries()) {
      const next = part ?? to[at];
      if (next === undefined) return false;
      known.push(next);
      if (endedKeys.has(keyOf(known))) return true;
    }
    return false;
  });
}
