import { notify } from "../../../internal/notify.js";
import type { Event, Listener } from "../events.js";
import { logEvent, type Write } from "../logger.js";
import type { RunOptions } from "../options.js";
import type { Plan } from "../plan.js";
import { keyOf } from "../report/step-report.js";
import { finishEffect } from "./effect.js";
import { Mailbox } from "./mailbox.js";
import type { Engine, Run } from "./seams.js";
import { runBranch } from "./sequence.js";

/** `randomUUID` is missing on pages that are not served over HTTPS. */
function randomId(): string {
  return crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** Calls a listener, and runs a Task that it returns. The run does not wait, and hears of no failure. */
function tell(listener: Listener, event: Event, onFailure: (error: unknown) => void): void {
  try {
    const returned = listener(event);
    if (Object(returned) !== returned) return;
    finishEffect("onEvent", returned, undefined).then(
      (result) => result.ok || onFailure(result.error),
      onFailure,
    );
  } catch (error) {
    onFailure(error);
  }
}

let runsOpened = 0;

/** Gathers what one run needs. Without an engine it runs in memory. */
export function openRun(
  { name: workflow, plan }: { readonly name: string; readonly plan: Plan },
  { signal, id: givenId, onEvent, logger, capture, mailbox }: RunOptions & { mailbox?: Mailbox },
  engine?: Engine,
): Run {
  const id = givenId ?? randomId();
  const origin = Date.now() - performance.now();
  let latest = 0;
  let hasComplained = false;
  // Callers may give two runs one id, and `Trace.spans` must tell them apart. A durable run's id is
  // unique, and each of its branches is opened by itself.
  const serial = engine ? undefined : { value: ++runsOpened };

  const write: Write = (level, path, message, fields) => {
    if (!logger) return;
    const step = path.length > 0 && { step: path.join("/") };
    notify((line) => logger[level](line, message), { ...fields, workflow, runId: id, ...step });
  };
  const listenerFailed = (err: unknown) => {
    if (logger) write("error", [], "onEvent failed", { err });
    // A broken listener tends to fail on every event.
    else if (!hasComplained)
      console.error(`Workflow ${JSON.stringify(workflow)}: onEvent failed`, err);
    hasComplained = true;
  };

  const run: Run = {
    workflow,
    id,
    plan,
    engine: engine ?? {
      runStep: (_name, fn) => fn(),
      wait: (wait, waitSignal) => (mailbox ?? new Mailbox()).wait(wait, waitSignal),
      runBranch: (path, input, branchSignal) => runBranch(run, path, input, branchSignal),
    },
    signal: signal ?? new AbortController().signal,
    // A random id has nothing to encode.
    key: id === givenId ? keyOf([workflow, id]) : `${keyOf([workflow])}/${id}`,
    capture: Boolean(capture && logger),
    isInMemory: !engine,
    mailbox,
    isOutOfReach: !engine && !mailbox && !signal,
    isObserved: Boolean(logger || onEvent),
    now() {
      latest = Math.max(origin + performance.now(), latest + 0.001);
      return latest;
    },
    emit(happening, time) {
      if (logger) logEvent(write, happening);
      if (!onEvent) return;
      const event = { ...happening, workflow, runId: id, time: time ?? run.now() };
      if (serial) Object.defineProperty(event, "~run", serial);
      tell(onEvent, event, listenerFailed);
    },
    write,
  };
  return run;
}
