import { noop } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { frozen } from "./engine/context.js";
import { recorded, stopAt } from "./engine/ending.js";
import { Mailbox } from "./engine/mailbox.js";
import { openRun } from "./engine/open-run.js";
import { openScope, type Scope, type Trail } from "./engine/seams.js";
import { advance, afterStep } from "./engine/sequence.js";
import { finish, type State, startFrom, withStop } from "./engine/state.js";
import { undoFrom } from "./engine/undo.js";
import { begin, conclude } from "./engine/whole-run.js";
import type { SendOptions } from "./messages.js";
import type { RunOptions } from "./options.js";
import { indexOfStep, type Plan, type Values } from "./plan.js";
import type { Report } from "./report/report.js";
import { keyOf } from "./report/step-report.js";

type AnyReport = Report<Values, unknown>;

/** What a stepper needs of its workflow. */
interface Editable {
  readonly name: string;
  readonly plan: Plan;
  insertBefore(name: string, steps: unknown): Editable;
  insertAfter(name: string, steps: unknown): Editable;
  remove(name: string): Editable;
}

/** What `back` restores. */
interface Mark {
  readonly state: State;
  readonly steps: number;
  readonly debts: number;
}

/** A `Stepper` at run time. */
export class Stepping {
  workflow: Editable;
  report: AnyReport | undefined;

  readonly #scope: Scope;
  readonly #mailbox = new Mailbox();
  readonly #marks: Mark[] = [];
  #state: State;
  #index: number;
  #backs = 0;
  #startedAt: number | undefined;
  #moves: Promise<unknown> = Promise.resolve();
  #pending = 0;

  constructor(workflow: Editable, input: Values, options: RunOptions & { startAt?: string }) {
    const { startAt } = options;
    const run = openRun(workflow, { ...options, mailbox: this.#mailbox });
    this.workflow = workflow;
    this.#scope = openScope(run, run.signal);
    this.#state = startFrom(frozen(input));
    this.#index = startAt === undefined ? 0 : indexOfStep("Workflow.stepper", run.plan, startAt);
  }

  get context(): Values {
    return this.#state.context;
  }

  get steps(): Trail["steps"] {
    return [...this.#scope.trail.steps];
  }

  get undoErrors(): Trail["undoErrors"] {
    return [...this.#scope.trail.undoErrors];
  }

  get last(): string | undefined {
    return this.#marks.length > 0 ? this.workflow.plan[this.#index - 1]?.name : undefined;
  }

  get upcoming(): string | undefined {
    return this.report ? undefined : this.workflow.plan[this.#index]?.name;
  }

  get atLastStep(): boolean {
    return !this.report && this.#index === this.workflow.plan.length - 1;
  }

  next(): Promise<boolean> {
    return this.#move(() => this.#next());
  }

  finish(): Promise<AnyReport> {
    return this.#move(async () => {
      while (!this.report) await this.#next();
      return this.report;
    });
  }

  send(name: string, message: unknown, options?: SendOptions): Promise<void> {
    return this.#mailbox.send("stepper.send", this.workflow.plan, name, message, options);
  }

  back(): Promise<boolean> {
    return this.#move(async () => {
      const mark = this.#marks.at(-1);
      if (!mark || (this.report && this.report.status !== "ok")) return false;
      this.report = undefined;
      const scope = this.#open();
      await undoFrom(scope, mark.debts);
      scope.trail.steps.length = mark.steps;
      this.#marks.pop();
      this.#state = mark.state;
      this.#index--;
      this.#mailbox.reopen(this.upcoming!);
      scope.run.key = `${keyOf([scope.run.workflow, scope.run.id])}#${++this.#backs}`;
      return true;
    });
  }

  fail(error: unknown): Promise<AnyReport> {
    return this.#move(async () => {
      if (this.report) throw new Error("stepper.fail: the run has ended");
      const scope = this.#open();
      const node = this.workflow.plan[this.#index];
      const path = [node?.name ?? this.workflow.name];
      const stop = stopAt(path, "failed", error, scope.run.now());
      if (node) await recorded(scope, path, node.kind, () => ({ stop }));
      this.#state = withStop(this.#state, stop);
      return this.#end(scope);
    });
  }

  insertBefore(name: string, steps: unknown): this {
    return this.#change("insertBefore", name, 0, () => this.workflow.insertBefore(name, steps));
  }

  insertAfter(name: string, steps: unknown): this {
    return this.#change("insertAfter", name, 1, () => this.workflow.insertAfter(name, steps));
  }

  remove(name: string): this {
    return this.#change("remove", name, 0, () => this.workflow.remove(name));
  }

  #change(method: string, name: string, offset: number, changed: () => Editable): this {
    const caller = `stepper.${method}`;
    if (this.report) throw new Error(`${caller}: the run has ended`);
    if (this.#pending > 0) throw new Error(`${caller}: a move is under way; await it first`);
    if (indexOfStep(caller, this.workflow.plan, name) + offset < this.#index) {
      fail(caller, "name", "that of a step which the run has not passed", name, RangeError);
    }
    this.workflow = changed();
    this.#scope.run.plan = this.workflow.plan;
    return this;
  }

  #move<T>(move: () => Promise<T>): Promise<T> {
    this.#pending++;
    const moved = this.#moves.then(move).finally(() => this.#pending--);
    this.#moves = moved.catch(noop);
    return moved;
  }

  /** Sends `"start"` at the first move, and again when `back` reopens a run that had ended. */
  #open(): Scope {
    this.#startedAt ??= begin(this.#scope.run);
    return this.#scope;
  }

  async #next(): Promise<boolean> {
    if (this.report) return false;
    const scope = this.#open();
    const { steps, debts } = scope.trail;
    const { length } = this.workflow.plan;
    if (this.#index < length) {
      const mark = { state: this.#state, steps: steps.length, debts: debts.length };
      const state = await advance(scope, this.workflow.plan[this.#index]!, [], this.#state);
      this.#state = afterStep(scope.run, [], this.#index + 1, state);
      if (steps.length > mark.steps) {
        this.#marks.push(mark);
        this.#index++;
      }
    }
    const { halted, exited } = this.#state;
    if (halted || exited || this.#index === length) await this.#end(scope);
    return !this.report;
  }

  async #end(scope: Scope): Promise<AnyReport> {
    this.report = await conclude(scope, finish(this.#state), this.#startedAt!);
    this.#startedAt = undefined;
    return this.report;
  }
}
