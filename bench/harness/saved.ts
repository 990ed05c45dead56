import { readFileSync } from "node:fs";
import type { CaseResult } from "./result.js";

/** Reads what `--json` wrote, or one result of it. Format 2 only adds to format 1. */
export function readResults(path: string): CaseResult[] {
  const bytes = readFileSync(path);
  // The decoder drops a byte order mark, which JSON.parse would refuse.
  const parsed = JSON.parse(
    new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes),
  );
  const results: CaseResult[] = Array.isArray(parsed?.cases) ? parsed.cases : [parsed];
  if (!results.every((each) => [1, 2].includes(each?.format) && Array.isArray(each.sizes))) {
    throw new Error("it holds no results in format 1 or 2");
  }
  return results;
}

/** The text of a file of results. Each has a line, so that a diff shows which have changed. */
export function resultsText(results: readonly CaseResult[], others: object = {}): string {
  const head = JSON.stringify({ format: 2, ...others }).slice(0, -1);
  return `${head},"cases":[\n${results.map((each) => JSON.stringify(each)).join(",\n")}\n]}\n`;
}

/** Whether the case itself, its input or a peer differs from what a result measured. */
export function hasCaseChanged(
  before: CaseResult,
  now: Pick<CaseResult, "sourceHash" | "fingerprint">,
): boolean {
  return before.fingerprint
    ? before.fingerprint.case !== now.fingerprint?.case
    : before.sourceHash !== now.sourceHash;
}
