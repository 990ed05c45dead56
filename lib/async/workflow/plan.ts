import { fail } from "../../internal/check.js";
import type { Task } from "../task/task.js";
import type { Tools, UndoTools } from "./options.js";

/** A context, with the types left behind: the builder has checked them. */
export type Values = Readonly<Record<string, unknown>>;

interface Common {
  readonly name: string;
  readonly when?: (context: Values) => unknown;
  readonly keepGoing?: boolean;
  readonly recover?: (error: unknown, context: Values, tools: Tools) => unknown;
  readonly merge?: boolean;
  readonly replace?: string;
}

export interface WorkNode extends Common {
  readonly kind: "step";
  readonly work: (context: Values, tools: Tools) => unknown;
  /** Whether `work` gives a Result or a Task, not a plain value. */
  readonly fallible: boolean;
  readonly policy?: (task: Task<unknown, unknown>) => Task<unknown, unknown>;
  readonly undo?: (context: Values, tools: UndoTools) => unknown;
  readonly undoUnknown?: (context: Values, tools: UndoTools) => unknown;
  /** For a reminder, the time from the start of its wait. */
  readonly afterMs?: number;
}

/** A length in milliseconds or a moment, or what gives one of them. */
type Time = number | Date | ((context: Values) => unknown);

export interface SleepNode extends Common {
  readonly kind: "sleep";
  readonly time: Time;
}

export interface WaitForNode extends Common {
  readonly kind: "waitFor";
  readonly read: (message: unknown) => unknown;
  readonly time: Time;
  /** Earliest first. */
  readonly reminders: readonly WorkNode[];
}

export interface NestedNode extends Common {
  readonly kind: "workflow";
  readonly body: Plan;
  readonly input?: (context: Values) => unknown;
}

export interface ParallelNode extends Common {
  readonly kind: "parallel";
  readonly branches: ReadonlyMap<string, Plan>;
  readonly concurrency?: number;
}

export interface EachNode extends Common {
  readonly kind: "each";
  readonly items: (context: Values) => unknown;
  readonly body: Plan;
  readonly concurrency?: number;
}

export interface LoopNode extends Common {
  readonly kind: "loop";
  readonly body: Plan;
  readonly until: (context: Values) => unknown;
  readonly max: number;
}

/** Ends the plan it is in, unless its `when` skips it. */
export interface ExitNode extends Common {
  readonly kind: "exit";
}

/** A new kind needs its description in `kinds.ts`, and its case in the engine's `perform`. */
export type Node =
  WorkNode | SleepNode | WaitForNode | NestedNode | ParallelNode | EachNode | LoopNode | ExitNode;

/** A workflow as data, which the engine runs and the graphs draw. */
export type Plan = readonly Node[];

export function indexOfStep(caller: string, plan: Plan, name: string): number {
  const index = plan.findIndex((node) => node.name === name);
  if (index < 0) fail(caller, "name", "that of one of the workflow's steps", name, RangeError);
  return index;
}

/** Adds a node to those of a plan, which are kept by name and in order. */
export function addNode(caller: string, nodes: Map<string, Node>, node: Node): Map<string, Node> {
  const { name } = node;
  if (nodes.has(name)) fail(caller, "name", "one that no other step has", name, RangeError);
  return nodes.set(name, node);
}

export function byName(caller: string, plan: Plan): Map<string, Node> {
  return plan.reduce((nodes, node) => addNode(caller, nodes, node), new Map<string, Node>());
}

const indexes = /* @__PURE__ */ new WeakMap<Plan, ReadonlyMap<unknown, Node>>();

/** Takes the same time however long the plan is, since a run asks for each branch and undo. */
export function nodeNamed(plan: Plan, name: unknown): Node | undefined {
  if (!indexes.has(plan)) indexes.set(plan, byName("Workflow", plan));
  return indexes.get(plan)!.get(name);
}
