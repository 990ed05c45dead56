import {
  CircuitOpenError,
  HttpError,
  NetworkError,
  PollError,
  QueueFullError,
  TimeoutError,
} from "../../async/task/errors.js";
import type { Outcome } from "../../async/workflow/engine/seams.js";
import { LoopLimitError } from "../../async/workflow/errors.js";
import { describeError } from "../../async/workflow/report/table.js";
import { fail } from "../../internal/check.js";
import { type DeserializeOptions, deserialize } from "../../outcome/errors/deserialize.js";
import { serialize } from "../../outcome/errors/serialize.js";

/** Covers the shapes that cross the seams, and the names and order of a run's checkpoints. */
const VERSION = 1;

/** DBOS gets only text, so that its own encoder has nothing to change. */
export function store(value: unknown): string {
  return JSON.stringify({ version: VERSION, value: serialize(value) });
}

export type Open = <T>(stored: string) => T;

export function opener(errors: DeserializeOptions["classes"] = []): Open {
  const classes = [
    ...errors,
    CircuitOpenError,
    HttpError,
    LoopLimitError,
    NetworkError,
    PollError,
    QueueFullError,
    TimeoutError,
  ];
  // A wrong class is refused now, and not when the first run needs it.
  deserialize(serialize(null), { classes });
  return <T>(stored: string) => {
    const { version, value } = JSON.parse(stored);
    if (version !== VERSION) fail("durable", "the stored format's version", `${VERSION}`, version);
    return deserialize(value, { classes }) as T;
  };
}

/** A value that cannot be stored is a bug in a step that has run, and so may have had its effect. */
export function storeOutcome(name: string, outcome: Outcome): string {
  try {
    return store(outcome);
  } catch (refusal) {
    const isOk = outcome.status === "ok";
    const what = isOk ? "output" : `error (${describeError(outcome.value)})`;
    const why = (refusal as Error).message.replace(/^serialize: value\./, "");
    const value = new TypeError(`Workflow step ${JSON.stringify(name)}, in its ${what}: ${why}`);
    return store({ ...outcome, status: "crashed", value, uncertain: isOk || outcome.uncertain });
  }
}
