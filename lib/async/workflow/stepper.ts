import type { AddedBy, Context, ErrorBy, Output, SeenAfter, Without } from "./inference.js";
import type { Apart, NamesBy } from "./names.js";
import type { Report } from "./report/report.js";
import type { StepError, StepReport } from "./report/step-report.js";
import type { Body, Workflow } from "./workflow.js";

/**
 * A run that moves one step at a time; a step with others inside it is one move. Moves that are
 * asked for together happen in turn. A stepper that is left unfinished undoes nothing, and one whose
 * signal has aborted ends at its next move.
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
export interface Stepper<Input, Added, E, AtExit = never, Names = never> {
  /** The workflow, with the changes made to this run. Draw it with `workflow.toMermaid(stepper)`. */
  readonly workflow: Workflow<Input, Added, E, unknown, AtExit, Names>;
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
   * Takes the upcoming step, and says whether the run is still open. If the step was the last, or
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
   * Undoes the last step and restores the context, also after an `"ok"` end. Gives `false` if there
   * is no such step. Steps taken afterwards get new idempotency keys.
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
   * Ends the run as failed at the upcoming step, which does not run, and undoes the earlier ones.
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
   * Takes all the remaining steps.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("two").step("a", () => 1).step("b", () => 2).stepper({});
   * (await stepper.finish()).context; // => { a: 1, b: 2 }
   * ```
   */
  finish(): Promise<Report<Context<Input, Output<Added, AtExit>>, E>>;

  /**
   * Changes this run, between two steps, as the workflow's `insertBefore` would. Returns this
   * stepper with its new type.
   *
   * @throws RangeError if the run is past that place. Error during a move, or after the end.
   * @example
   * ```ts
   * const stepper = Workflow.create("one").step("b", () => 2).stepper({});
   * stepper.insertBefore("b", (steps) => steps.step("a", () => 1)).upcoming; // => "a"
   * ```
   */
  insertBefore<B extends Body<SeenAfter<Input, Added, never>>>(
    name: string,
    steps: B & NoInfer<Apart<B, Names>>,
  ): Stepper<Input, Added & AddedBy<B>, E | ErrorBy<B>, AtExit, Names | NamesBy<B>>;

  /**
   * The same, behind the named step, which may be the one that was taken last.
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
  ): Stepper<Input, Added & AddedBy<B>, E | ErrorBy<B>, AtExit, Names | NamesBy<B>>;

  /**
   * Takes a step that is still to come out of this run.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("two").step("a", () => 1).step("b", () => 2).stepper({});
   * stepper.remove("a").upcoming; // => "b"
   * ```
   */
  remove<Name extends string>(
    name: Name,
  ): Stepper<Input, Without<Added, Name>, E, Without<AtExit, Name>, Exclude<Names, Name>>;
}
