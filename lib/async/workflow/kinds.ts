import { type Node, nodeNamed, type Plan } from "./plan.js";
import { formatDuration } from "./report/duration.js";
import type { Path } from "./report/step-report.js";

/** Steps inside a node. */
export interface Inside {
  /**
   * What stands between the node's name and theirs in a path: a branch's name, `null` for the
   * number of an item or a round, or nothing.
   */
  readonly key?: string | null;
  readonly plan: Plan;
}

/** The figures that the graphs can draw. */
export type Figure = "box" | "wait" | "decision" | "nested" | "fork" | "repeat";

/** All that is known of a kind of node, apart from how the engine runs it. */
interface Kind<N> {
  readonly figure: Figure;
  /** Whether it puts an output into the context. */
  readonly hasOutput: boolean;
  inside(node: N): readonly Inside[];
  /** What a graph says under its name. */
  note(node: N): string;
  /** What a graph asks after each repetition. */
  readonly question?: string;
  /** Its own settings that change which calls a run makes, so that a stored run depends on them. */
  settings(node: N): Record<string, unknown>;
}

const empty = () => [];
const silent = () => "";
const none = () => ({});

function bounded(what: string, concurrency: number): string {
  return concurrency === Infinity ? what : `${what}, ${concurrency} at a time`;
}

const kinds: { readonly [K in Node["kind"]]: Kind<Extract<Node, { kind: K }>> } = {
  step: {
    figure: "box",
    hasOutput: true,
    inside: empty,
    note: ({ afterMs }) => (afterMs === undefined ? "" : `after ${formatDuration(afterMs)}`),
    settings: ({ undo, undoUnknown }) => ({ undo, undoUnknown }),
  },
  sleep: {
    figure: "wait",
    hasOutput: false,
    inside: empty,
    note: ({ time }) => (typeof time === "number" ? `sleeps ${formatDuration(time)}` : "sleeps"),
    settings: none,
  },
  waitFor: {
    figure: "wait",
    hasOutput: true,
    inside: ({ reminders }) => [{ plan: reminders }],
    note: ({ time }) =>
      typeof time === "number" && time < Infinity
        ? `waits up to ${formatDuration(time)} for a message`
        : "waits for a message",
    settings: none,
  },
  exit: { figure: "decision", hasOutput: false, inside: empty, note: silent, settings: none },
  workflow: {
    figure: "nested",
    hasOutput: true,
    inside: ({ body }) => [{ plan: body }],
    note: silent,
    settings: ({ input }) => ({ input }),
  },
  parallel: {
    figure: "fork",
    hasOutput: true,
    inside: ({ branches }) => Array.from(branches, ([key, plan]) => ({ key, plan })),
    note: ({ concurrency = Infinity }) => bounded("in parallel", concurrency),
    settings: ({ concurrency = Infinity }) => ({ concurrency }),
  },
  each: {
    figure: "repeat",
    hasOutput: true,
    inside: ({ body }) => [{ key: null, plan: body }],
    note: ({ concurrency = 1 }) => bounded("for each item", concurrency),
    question: "last item?",
    settings: ({ concurrency = 1 }) => ({ concurrency }),
  },
  loop: {
    figure: "repeat",
    hasOutput: true,
    inside: ({ body }) => [{ key: null, plan: body }],
    note: ({ max }) => `loop, at most ${max} ${max > 1 ? "rounds" : "round"}`,
    question: "done?",
    settings: ({ max }) => ({ max }),
  },
};

export function kindOf(node: Node): Kind<Node> {
  return kinds[node.kind];
}

/** A path in a plan. It has `null` where a run's path has the number of an item or a round. */
export type Place = readonly (string | null)[];

/** Every node at any depth, each followed by those inside it. */
export function nodesOf(plan: Plan, parent: Place = []): { node: Node; path: Place }[] {
  return plan.flatMap((node) => {
    const path = [...parent, node.name];
    const inner = kindOf(node)
      .inside(node)
      .flatMap(({ key, plan }) => nodesOf(plan, key === undefined ? path : [...path, key]));
    return [{ node, path }, ...inner];
  });
}

/** Finds the steps that run at `path`, which names a nested workflow, a branch, an item or a round. */
export function planAt(plan: Plan, path: Path, from = 0): Plan {
  if (from >= path.length) return plan;
  const node = nodeNamed(plan, path[from]);
  const insides = node ? kindOf(node).inside(node) : [];
  const inside = insides.find(({ key }) => key == null || key === path[from + 1]);
  if (!inside) {
    throw new Error(`Workflow: there are no steps at ${JSON.stringify(path.slice(from))}`);
  }
  return planAt(inside.plan, path, from + (inside.key === undefined ? 1 : 2));
}
