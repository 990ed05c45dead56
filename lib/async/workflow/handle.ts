import type { SendOptions } from "./messages.js";
import type { Inspection } from "./report/inspection.js";
import type { Report } from "./report/report.js";

/**
 * A run that has been started, as `workflow.start` gives it. A durable run has the same methods.
 *
 * @example
 * ```ts
 * const approve = (run: Workflow.Run<unknown, unknown, { approval: { by: string } }>) =>
 *   run.send("approval", { by: "ada" });
 * ```
 */
export interface Run<Context, E, Messages = unknown> {
  readonly id: string;

  /**
   * Waits for the run to end, and resolves with its report.
   *
   * @example
   * ```ts
   * const run = Workflow.create("pause").sleep("moment", 5).start({});
   * (await run.report()).status; // => "ok"
   * ```
   */
  report(): Promise<Report<Context, E>>;

  /**
   * Asks the run to stop and undo its finished steps. It does not wait for that. It has no effect
   * on a run that has ended.
   *
   * @example
   * ```ts
   * const run = Workflow.create("pause").sleep("day", 86_400_000).start({});
   * await run.abort("cancelled");
   * (await run.report()).error; // => "cancelled"
   * ```
   */
  abort(reason?: unknown): Promise<void>;

  /**
   * Sends a message to the `waitFor` step of this name, at any depth. A message that arrives before
   * its step is kept. Each message is taken by one step.
   *
   * @throws LateMessageError, as a rejection, if the run or the step has ended. If the step's function
   * throws on the message, `send` rejects with that exception, and the step goes on waiting.
   * @example
   * ```ts
   * const run = Workflow.create("order")
   *   .waitFor("approval", (message: { by: string }) => message.by)
   *   .start({});
   * await run.send("approval", { by: "ada" });
   * (await run.report()).context; // => { approval: "ada" }
   * await run.send("approval", { by: "alan" }); // => throws LateMessageError: run.send: the run has ended
   * ```
   */
  send<Name extends keyof Messages & string>(
    name: Name,
    message: Messages[Name],
    options?: SendOptions,
  ): Promise<void>;

  /**
   * Tells how far the run has got: its finished steps, the steps that are running, and the steps
   * that are waiting, with their deadlines.
   *
   * @example
   * ```ts
   * const run = Workflow.create("pause").sleep("day", 86_400_000).start({});
   * await Task.delay(Task.ok(), 5)();
   * (await run.inspect()).status; // => "waiting"
   * await run.abort();
   * ```
   */
  inspect(): Promise<Inspection>;

  /**
   * Runs the failed undos of an ended run again, in the same order and with the same idempotency
   * keys. It resolves with the new report, which `report` and `inspect` also give from then on.
   *
   * @throws Error, as a rejection, if the run has not ended.
   * @example
   * ```ts
   * let isOpen = false;
   * const run = Workflow.create("trip")
   *   .step("car", () => "compact", { undo: () => (isOpen ? Result.ok() : Result.err("closed")) })
   *   .try("hotel", () => Result.err("full"))
   *   .start({});
   * (await run.report()).undoErrors.length; // => 1
   * isOpen = true;
   * (await run.retryUndo()).undoErrors; // => []
   * ```
   */
  retryUndo(): Promise<Report<Context, E>>;
}
