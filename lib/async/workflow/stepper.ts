import type {
  AddedBy,
  Context,
  ErrorBy,
  MessagesBy,
  Output,
  SeenAfter,
  Without,
} from "./inference.js";
import type { SendOptions } from "./messages.js";
import type { Apart, NamesBy } from "./names.js";
import type { Report } from "./report/report.js";
import type { StepError, StepReport } from "./report/step-report.js";
import type { Body, Workflow } from "./workflow.js";

/**
 * A workflow run that you advance one step at a time. A step that contains other steps counts as
 * one move. Moves that you request at the same time run in order.
 *
 * If you leave a stepper unfinished, nothing is undone. If its signal has aborted, the run ends at
 * the next move.
 *
 * @example
 * ```ts
 * const stepper = Workflow.create("invoice")
 *   .step("net", () => 8)
 *   .step("tax", ({ net }) => net / 4)
 *   .stepper({});
 * await stepper.next();
 * [stepper.last, stepper.upcoming, stepper.atLastStep]; // => ["net", "tax", true]
 * await stepper.next();
 * stepper.report?.status; // => "ok"
 * ```
 */
export interface Stepper<Input, Added, E, AtExit = never, Names = never, Messages = unknown> {
  /** The workflow, with the changes made to this run. Draw it with `workflow.toMermaid(stepper)`. */
  readonly workflow: Workflow<Input, Added, E, unknown, AtExit, Names, Messages>;
  /** The context as it is now. */
  readonly context: SeenAfter<Input, Added, never>;
  /** The rows of the report so far. */
  readonly steps: readonly StepReport[];
  /** The failed undos so far, those of `back` included. */
  readonly undoErrors: readonly StepError[];
  /** The name of the step that was taken last. */
  readonly last: string | undefined;
  /** The name of the step that `next` will take. */
  readonly upcoming: string | undefined;
  /** Whether the upcoming step is the workflow's last. */
  readonly atLastStep: boolean;
  /** The report, once the run has ended. */
  readonly report: Report<Context<Input, Output<Added, AtExit>>, E> | undefined;

  /**
   * Runs the next step, and tells whether the run is still open. If that step was the last one or
   * stopped the run, the run ends as it would in `run`.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("two").step("a", () => 1).step("b", () => 2).stepper({});
   * [await stepper.next(), await stepper.next()]; // => [true, false]
   * ```
   */
  next(): Promise<boolean>;

  /**
   * Sends a message to a `waitFor` step, as `run.send` does. It is not a move, so you can call it
   * before `next`, or while `next` is waiting.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("vote").waitFor("answer", (yes: boolean) => yes).stepper({});
   * await stepper.send("answer", true);
   * await stepper.next();
   * stepper.context; // => { answer: true }
   * ```
   */
  send<Name extends keyof Messages & string>(
    name: Name,
    message: Messages[Name],
    options?: SendOptions,
  ): Promise<void>;

  /**
   * Undoes the last step and restores the context. This also works after the run has ended with
   * `"ok"`. It returns `false` if there is no step to undo. Steps that run afterwards get new
   * idempotency keys.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("two").step("a", () => 1).step("b", () => 2).stepper({});
   * await stepper.next();
   * await stepper.back();
   * [stepper.upcoming, stepper.context]; // => ["a", {}]
   * ```
   */
  back(): Promise<boolean>;

  /**
   * Fails the run at the next step, without running that step. The earlier steps are undone.
   *
   * @throws Error, as a rejection, if the run has ended.
   * @example
   * ```ts
   * const stepper = Workflow.create("one").step("a", () => 1).stepper({});
   * const report = await stepper.fail("cancelled");
   * [report.status, report.statusOf("a")]; // => ["failed", "failed"]
   * ```
   */
  fail(error: unknown): Promise<Report<Context<Input, Output<Added, AtExit>>, unknown>>;

  /**
   * Runs all the remaining steps.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("two").step("a", () => 1).step("b", () => 2).stepper({});
   * (await stepper.finish()).context; // => { a: 1, b: 2 }
   * ```
   */
  finish(): Promise<Report<Context<Input, Output<Added, AtExit>>, E>>;

  /**
   * Inserts steps into this run before the named step, like the workflow's `insertBefore`. Call it
   * between two steps. It returns this stepper with its new type.
   *
   * @throws RangeError if the run is already past that place. It also throws if the stepper is still
   * moving, or if the run has ended.
   * @example
   * ```ts
   * const stepper = Workflow.create("one").step("b", () => 2).stepper({});
   * stepper.insertBefore("b", (steps) => steps.step("a", () => 1)).upcoming; // => "a"
   * ```
   */
  insertBefore<B extends Body<SeenAfter<Input, Added, never>>>(
    name: string,
    steps: B & NoInfer<Apart<B, Names>>,
  ): Stepper<
    Input,
    Added & AddedBy<B>,
    E | ErrorBy<B>,
    AtExit,
    Names | NamesBy<B>,
    Messages & MessagesBy<B>
  >;

  /**
   * Inserts steps into this run after the named step. The named step may be the one that ran last.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("one").step("a", () => 1).stepper({});
   * const longer = stepper.insertAfter("a", (steps) => steps.step("b", ({ a }) => a + 1));
   * (await longer.finish()).context; // => { a: 1, b: 2 }
   * ```
   */
  insertAfter<Name extends string, B extends Body<SeenAfter<Input, Added, Name>>>(
    name: Name,
    steps: B & NoInfer<Apart<B, Names>>,
  ): Stepper<
    Input,
    Added & AddedBy<B>,
    E | ErrorBy<B>,
    AtExit,
    Names | NamesBy<B>,
    Messages & MessagesBy<B>
  >;

  /**
   * Removes a step that has not run yet from this run.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("two").step("a", () => 1).step("b", () => 2).stepper({});
   * stepper.remove("a").upcoming; // => "b"
   * ```
   */
  remove<Name extends string>(
    name: Name,
  ): Stepper<
    Input,
    Without<Added, Name>,
    E,
    Without<AtExit, Name>,
    Exclude<Names, Name>,
    Without<Messages, Name>
  >;
}
