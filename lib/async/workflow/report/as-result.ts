import { err, ok, type Result } from "../../../outcome/result/result.js";
import { UndoError } from "../errors.js";
import type { ReportData } from "./data.js";

/** Ends as a Task does: with a Result, or by throwing. Either way, failed undos go along. */
export function asResult({
  status,
  context,
  error,
  undoErrors,
}: ReportData): Result<unknown, unknown> {
  const isClean = undoErrors.length === 0;
  if (status === "crashed" || status === "aborted") {
    throw isClean ? error : new UndoError({ cause: error, undoErrors });
  }
  const result = status === "ok" ? ok(context) : err(error);
  return isClean ? result : Object.assign({ undoErrors }, result);
}
