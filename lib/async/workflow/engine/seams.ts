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
  /** The debts whose undos failed, in the order in which they were tried. */
  unpaid?: Debt[];
}

/** One stretch of a `sleep` or a `waitFor`. The times are milliseconds since 1970. */
export interface Wait {
  readonly path: Path;
  /** The name of the message that ends it, unless it is a `sleep`. */
  readonly message: string | undefined;
  /** When this stretch was due to begin. */
  readonly since: number;
  /** When it ends without a message. That may be in the past, or `Infinity`. */
  readonly until: number;
  /** When the whole step does. It is later than `until` only before a reminder. */
  readonly deadline: number;
}

export type Woken =
  | { readonly by: "message"; readonly message: unknown }
  | { readonly by: "time" }
  | { readonly by: "abort" };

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
export type Phase =
  "gate" | "work" | "input" | "items" | "until" | "recover" | "undo" | "deadline" | "wake";

/**
 * The places where a run can be stored and replayed. Given equal outcomes, one sequence of steps
 * makes the same calls in the same order, however long they take.
 */
export interface Engine {
  /** Runs one of the user's callbacks. Calls are never nested and never overlap; `fn` never throws. */
  runStep(name: string, fn: () => Promise<Outcome>, phase: Phase): Promise<Outcome>;
  /**
   * Waits, never inside `runStep` or beside it. A message that is already there wins over a time
   * that has passed. After an `"abort"` a gate is asked, and if it is open the wait goes on.
   */
  wait(wait: Wait, signal: AbortSignal): Promise<Woken>;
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
  /** Hears which steps have ended, if the run is in memory and can be sent messages. */
  readonly mailbox: { noteEnd(path: Path): void } | undefined;
  /** Whether nobody can send it a message or abort it. */
  readonly isOutOfReach: boolean;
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

export function openTrail(): Trail {
  return { steps: [], debts: [], undoErrors: [] };
}

export function openScope(run: Run, signal: AbortSignal, trail: Trail = openTrail()): Scope {
  return { run, signal, trail };
}
