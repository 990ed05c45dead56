import { err, ok, type Result } from "../../../outcome/result/result.js";
import { UndoError } from "../errors.js";
import type { ReportData } from "./data.js";

/**
 * Ends as a Task does: with a Result, or by throwing. An `Err` says that nothing is left of the run,
 * so that it is safe to retry or to fall back. A run that could not be undone therefore throws.
 */
export function asResult({
  status,
  context,
  error,
  undoErrors,
}: ReportData): Result<unknown, unknown> {
  const isClean = undoErrors.length === 0;
  if (status === "ok") return isClean ? ok(context) : Object.assign({ undoErrors }, ok(context));
  if (!isClean) throw new UndoError({ cause: error, undoErrors });
  if (status === "failed") return err(error);
  throw error;
}
