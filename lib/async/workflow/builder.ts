import { checkFunction, checkSignal, fail } from "../../internal/check.js";
import type { Task } from "../task/task.js";
import {
  checkFiniteCount,
  checkName,
  checkNamedValues,
  checkRun,
  checkTime,
  checkWorkflowOptions,
  type OptionName,
} from "./checks.js";
import { toHtml } from "./draw/html.js";
import { toMermaid } from "./draw/mermaid.js";
import { type DrawnRun, outline } from "./draw/outline.js";
import { openRun } from "./engine/open-run.js";
import { runWorkflow } from "./engine/whole-run.js";
import type { Run } from "./handle.js";
import type { RunOptions } from "./options.js";
import { addNode, byName, indexOfStep, type Node, type Plan, type Values } from "./plan.js";
import { type Reminding, remindersOf } from "./reminders.js";
import { asResult } from "./report/as-result.js";
import type { Report } from "./report/report.js";
import { start } from "./start.js";
import { Stepping } from "./stepping.js";

const common = ["when", "keepGoing", "recover", "merge", "replace"] as const;

/** A `Workflow` at run time. It checks arguments, and extends a plan; the interface has the types. */
export class Builder {
  /** The first workflow to extend this one adds to the same Map, so a long chain is never copied. */
  readonly #nodes: Map<string, Node>;
  readonly #size: number;
  #plan: Plan | undefined;

  constructor(
    readonly name: string,
    nodes = new Map<string, Node>(),
  ) {
    this.#nodes = nodes;
    this.#size = nodes.size;
  }

  get plan(): Plan {
    this.#plan ??= [...this.#nodes.values()].slice(0, this.#size);
    return this.#plan;
  }

  get stepNames(): string[] {
    return this.plan.map(({ name }) => name);
  }

  step(name: string, work: unknown, options: object = {}): Builder {
    return this.#work("Workflow.step", { name, work, fallible: false }, options);
  }

  try(name: string, work: unknown, options: object = {}): Builder {
    return this.#work("Workflow.try", { name, work, fallible: true }, options);
  }

  sleep(name: string, time: unknown, options: object = {}): Builder {
    checkTime("Workflow.sleep", "time", time);
    checkWorkflowOptions("Workflow.sleep", options, ["when"]);
    return this.#add("Workflow.sleep", { kind: "sleep", name, time }, options);
  }

  waitFor(name: string, read: unknown, options: Reminding = {}): Builder {
    const caller = "Workflow.waitFor";
    checkFunction(caller, "read", read);
    checkWorkflowOptions(caller, options, [...common, "timeoutMs", "remind", "remindAfterMs"]);
    const { timeoutMs: time = Infinity, remind: _remind, remindAfterMs: _after, ...rest } = options;
    const reminders = remindersOf(caller, options);
    return this.#add(caller, { kind: "waitFor", name, read, time, reminders }, rest);
  }

  use(name: string, body: unknown, options: object = {}): Builder {
    const node = { kind: "workflow", name, body: this.#planOf("Workflow.use", "body", body) };
    return this.#add("Workflow.use", node, options, "input");
  }

  parallel(name: string, branches: object, options: object = {}): Builder {
    const caller = "Workflow.parallel";
    checkNamedValues(caller, "branches", branches);
    const plans = new Map<string, Plan>();
    for (const [key, body] of Object.entries(branches)) {
      checkName(caller, "a branch's name", key);
      plans.set(key, this.#planOf(caller, `branch ${JSON.stringify(key)}`, body));
    }
    return this.#add(caller, { kind: "parallel", name, branches: plans }, options, "concurrency");
  }

  each(name: string, items: unknown, body: unknown, options: object = {}): Builder {
    checkFunction("Workflow.each", "items", items);
    const node = { kind: "each", name, items, body: this.#planOf("Workflow.each", "body", body) };
    return this.#add("Workflow.each", node, options, "concurrency");
  }

  loop(name: string, body: unknown, options: { until?: unknown; max?: unknown }): Builder {
    checkFiniteCount("Workflow.loop", "max", options?.max);
    checkFunction("Workflow.loop", "until", options.until);
    const node = { kind: "loop", name, body: this.#planOf("Workflow.loop", "body", body) };
    return this.#add("Workflow.loop", node, options, "until", "max");
  }

  exitIf(name: string, condition: unknown): Builder {
    checkFunction("Workflow.exitIf", "condition", condition);
    return this.#add("Workflow.exitIf", { kind: "exit", name }, { when: condition });
  }

  insertBefore(name: string, steps: unknown): Builder {
    return this.#insert("Workflow.insertBefore", name, 0, steps);
  }

  insertAfter(name: string, steps: unknown): Builder {
    return this.#insert("Workflow.insertAfter", name, 1, steps);
  }

  remove(name: string): Builder {
    const index = indexOfStep("Workflow.remove", this.plan, name);
    return new Builder(this.name, byName("Workflow.remove", this.plan.toSpliced(index, 1)));
  }

  run(input: Values, options: RunOptions = {}): Promise<Report<Values, unknown>> {
    checkRun("Workflow.run", input, options, "signal");
    return runWorkflow(openRun(this, options), input);
  }

  start(input: Values, options: RunOptions = {}): Run<Values, unknown, Values> {
    checkRun("Workflow.start", input, options, "signal");
    return start(this, input, options);
  }

  task(input: Values, options: RunOptions = {}): Task<unknown, unknown> {
    const caller = "Workflow.task";
    if ([input, options, options?.signal].some((given) => given instanceof AbortSignal)) {
      throw new TypeError(`${caller}: pass the signal to the Task, as in task(input)(signal)`);
    }
    checkRun(caller, input, options);
    return async (signal) => {
      if (signal != null) checkSignal(caller, signal);
      return asResult(await runWorkflow(openRun(this, { ...options, signal }), input));
    };
  }

  stepper(input: Values, options: RunOptions & { startAt?: string } = {}): Stepping {
    checkRun("Workflow.stepper", input, options, "signal", "startAt");
    return new Stepping(this, input, options);
  }

  toMermaid(run?: DrawnRun): string {
    return toMermaid(this.name, outline("Workflow.toMermaid", this.plan, run));
  }

  toHtml(run?: DrawnRun): string {
    return toHtml(this.name, outline("Workflow.toHtml", this.plan, run), run);
  }

  #planOf(caller: string, argument: string, body: unknown): Plan {
    const built = typeof body === "function" ? body(new Builder(this.name)) : body;
    if (!isWorkflow(built))
      fail(caller, argument, "a workflow or a function that gives one", built);
    return built.plan;
  }

  #work(caller: string, node: { name: string } & Values, options: object): Builder {
    checkFunction(caller, "work", node.work);
    return this.#add(caller, { kind: "step", ...node }, options, "policy", "undo", "undoUnknown");
  }

  #add(caller: string, fields: Values, options: object, ...own: OptionName[]): Builder {
    checkName(caller, "name", fields.name);
    checkWorkflowOptions(caller, options, [...common, ...own]);
    const node = { ...options, ...fields } as unknown as Node;
    if (node.merge && (node.replace !== undefined || node.kind === "each")) {
      fail(caller, "merge", "left out beside replace, and for a list", node.merge);
    }
    const nodes = this.#nodes.size === this.#size ? this.#nodes : byName(caller, this.plan);
    return new Builder(this.name, addNode(caller, nodes, node));
  }

  #insert(caller: string, name: string, offset: number, steps: unknown): Builder {
    const index = indexOfStep(caller, this.plan, name) + offset;
    const inserted = this.#planOf(caller, "steps", steps);
    const plan = [...this.plan.slice(0, index), ...inserted, ...this.plan.slice(index)];
    return new Builder(this.name, byName(caller, plan));
  }
}

/** Goes by shape, so that a workflow from a second copy of the library counts. */
export function isWorkflow(value: unknown): value is Builder {
  return Array.isArray((value as Builder | null | undefined)?.plan);
}
