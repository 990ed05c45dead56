import type { Happening } from "../events.js";
import type { Write } from "../logger.js";
import type { Plan, Values } from "../plan.js";
import type { Path, StepError, StepReport } from "../report/step-report.js";

// Everything that crosses a seam is plain data, so that a durable engine can store it.

/** How one call of the user's code ended. */
export interface Outcome {
  readonly status: "ok" | "failed" | "crashed" | "aborted";
  /** The output if it is `"ok"`, and otherwise the error. */
  readonly value: unknown;
  /** Whether it may have had its effect although it is not `"ok"`. */
  readonly uncertain: boolean;
  /** The undos that failed in a workflow which the step ran as a Task. */
  readonly undoErrors?: readonly StepError[];
  readonly startedAt: number;
  readonly endedAt: number;
}

/** Why steps did not end well. */
export interface Stop {
  readonly status: "failed" | "crashed" | "aborted";
  readonly error: unknown;
  readonly errors: readonly StepError[];
  readonly at: number;
}

/** An undo that is due if the run does not end well. Its callback is found by the path. */
export interface Debt {
  readonly path: Path;
  readonly callback: "undo" | "undoUnknown";
  readonly context: Values;
  /** The step's idempotency key. */
  readonly stepKey: string;
  readonly at: number;
}

/** What steps leave behind them, in order. */
export interface Trail {
  readonly steps: StepReport[];
  readonly debts: Debt[];
  readonly undoErrors: StepError[];
}

export interface BranchOutcome {
  readonly added: Values;
  readonly stop: Stop | undefined;
  /** Whether it stopped short, so that its neighbours should too. */
  readonly halted: boolean;
  readonly trail: Trail;
}

/**
 * Which of a step's callbacks a call runs. Only a `"gate"` asks whether to stop, so that the answer
 * is among the outcomes, and a replay takes the same way.
 */
export type Phase = "gate" | "work" | "input" | "items" | "until" | "recover" | "undo";

/**
 * The two places where a run can be stored and replayed. Given equal outcomes, one sequence of steps
 * makes the same calls in the same order, however long they take.
 */
export interface Engine {
  /** Runs one of the user's callbacks. Calls are never nested and never overlap; `fn` never throws. */
  runStep(name: string, fn: () => Promise<Outcome>, phase: Phase): Promise<Outcome>;
  /**
   * Hears of a step whose branches or items are about to start from `context`. Gives their keys in
   * the order in which they are to start: in a replay, that is the order of the first time.
   */
  beginFork?(path: Path, context: Values, keys: Path): Promise<Path>;
  /** Runs a concurrent branch or item. They start in order, and only a gate keeps one from starting. */
  runBranch(path: Path, input: Values, signal: AbortSignal): Promise<BranchOutcome>;
}

export interface Run {
  readonly workflow: string;
  readonly id: string;
  /** A stepper changes it between two steps. */
  plan: Plan;
  readonly engine: Engine;
  readonly signal: AbortSignal;
  /** What the idempotency keys start with. A stepper changes it after going back. */
  key: string;
  readonly capture: boolean;
  /** Whether it has no engine that stores its calls. */
  readonly isInMemory: boolean;
  /** Whether anybody gets what `emit` is given. */
  readonly isObserved: boolean;
  /** Milliseconds since 1970. Each reading is later than the last, so that times give an order. */
  now(): number;
  emit(happening: Happening, time?: number): void;
  readonly write: Write;
}

/** What one sequence of steps runs in: the run itself, or one of its concurrent branches. */
export interface Scope {
  readonly run: Run;
  readonly signal: AbortSignal;
  readonly trail: Trail;
}

export function openScope(run: Run, signal: AbortSignal): Scope {
  return { run, signal, trail: { steps: [], debts: [], undoErrors: [] } };
}
