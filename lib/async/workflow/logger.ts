import type { Happening } from "./events.js";
import type { Path } from "./report/step-report.js";

export const levels = ["debug", "info", "warn", "error"] as const;

export type Level = (typeof levels)[number];

/**
 * A logger with levels, such as `console` or a pino logger. Each call passes the fields first, and
 * then the message. The fields are `workflow`, `runId`, `step`, and `err` for an error.
 *
 * @example
 * ```ts
 * const logger: Workflow.Logger = console;
 * ```
 */
export type Logger = Readonly<Record<Level, (fields: object, message: string) => unknown>>;

/** What a step writes with: `log.info("charged", { cents })`. */
export type StepLog = Readonly<Record<Level, (message: string, fields?: object) => void>>;

export type Write = (level: Level, path: Path, message: string, fields?: object) => void;

export function stepLog(write: Write, path: Path): StepLog {
  return {
    debug: (message, fields) => write("debug", path, message, fields),
    info: (message, fields) => write("info", path, message, fields),
    warn: (message, fields) => write("warn", path, message, fields),
    error: (message, fields) => write("error", path, message, fields),
  };
}

function levelOf(status: string): Level {
  if (status === "ok" || status === "skipped") return "info";
  return status === "aborted" || status === "recovered" ? "warn" : "error";
}

function logEnd(
  write: Write,
  subject: string,
  path: Path,
  { status, durationMs, error }: { status: string; durationMs?: number; error?: unknown },
): void {
  write(levelOf(status), path, `${subject} ${status}`, {
    ...(durationMs !== undefined && { durationMs }),
    ...(error !== undefined && { err: error }),
  });
}

export function logEvent(write: Write, event: Happening): void {
  if (event.type === "start") write("debug", [], "run started");
  else if (event.type === "stepStart") write("debug", event.path, "step started");
  else if (event.type === "waitStart") {
    write("info", event.path, "step waiting", event.until ? { until: new Date(event.until) } : {});
  } else if (event.type === "stepEnd") logEnd(write, "step", event.path, event);
  else if (event.type === "undoEnd") logEnd(write, "undo", event.path, event);
  else if (event.type === "end") logEnd(write, "run", [], event.report);
}
