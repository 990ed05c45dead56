import { link } from "../../internal/abort.js";
import { Mailbox } from "./engine/mailbox.js";
import { openRun } from "./engine/open-run.js";
import { openTrail } from "./engine/seams.js";
import { retryUndos } from "./engine/undo.js";
import { runWorkflow } from "./engine/whole-run.js";
import type { Event } from "./events.js";
import type { Run } from "./handle.js";
import type { RunOptions } from "./options.js";
import type { Plan, Values } from "./plan.js";
import { inspectionOf } from "./report/inspection.js";
import { makeReport, type Report } from "./report/report.js";
import { Tracker } from "./report/tracker.js";

/** Starts a run in memory, and gives its handle. */
export function start(
  workflow: { readonly name: string; readonly plan: Plan },
  input: Values,
  options: RunOptions,
): Run<Values, unknown, Values> {
  const controller = new AbortController();
  const mailbox = new Mailbox();
  const tracker = new Tracker();
  const trail = openTrail();
  const context = { ...input };
  let ended: Report<Values, unknown> | undefined;

  const onEvent = (event: Event) => {
    tracker.hear(event);
    if (event.type === "end") ended = event.report as Report<Values, unknown>;
    return options.onEvent?.(event);
  };
  const run = openRun(workflow, { ...options, signal: controller.signal, onEvent, mailbox });
  const unlink = link(options.signal, controller);
  // A microtask later, so that a listener or a step can already use the handle.
  let latest = Promise.resolve()
    .then(() => runWorkflow(run, context, trail))
    .finally(unlink);

  return {
    id: run.id,
    report: () => latest,
    abort: async (reason) => {
      if (!ended) controller.abort(reason);
    },
    send: (name, message, sendOptions) =>
      mailbox.send("run.send", run.plan, name, message, sendOptions),
    inspect: async () =>
      ended ? inspectionOf(ended) : { id: run.id, workflow: run.workflow, ...tracker.snapshot() },
    async retryUndo() {
      if (!ended) throw new Error("run.retryUndo: the run has not ended");
      // One after the other, so that two calls at once do not both run an undo that then succeeds.
      latest = latest.then(async (before) => {
        const { report, unpaid } = await retryUndos(run, before, trail.unpaid ?? []);
        trail.unpaid = unpaid;
        ended = makeReport<Values>(report);
        return ended;
      });
      return await latest;
    },
  };
}
