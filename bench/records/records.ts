import { existsSync } from "node:fs";
import type { CaseEntry } from "../catalog/catalog.js";
import { ENGINES, type Engine } from "../harness/report/names.js";
import type { CaseResult, Fingerprint } from "../harness/result.js";
import { readResults, resultsText } from "../harness/saved.js";
import { replaceFile, resultsFile } from "./files.js";

/** An engine's records, by the id of their case. */
export function readRecords(engine: Engine): Map<string, CaseResult> {
  const file = resultsFile(engine);
  return new Map((existsSync(file) ? readResults(file) : []).map((each) => [each.id, each]));
}

/** Keeps the other records, as far as the catalog still times their cases. */
export function record(engine: Engine, result: CaseResult, catalog: readonly CaseEntry[]): void {
  const records = readRecords(engine).set(result.id, result);
  const kept = catalog.flatMap((entry) => (runsOn(engine, entry) && records.get(entry.id)) || []);
  replaceFile(resultsFile(engine), resultsText(kept));
}

/** The engines that have records, Node first. */
export function recordedEngines(): Engine[] {
  return (Object.keys(ENGINES) as Engine[]).filter((engine) => existsSync(resultsFile(engine)));
}

export function runsOn(engine: Engine, { notMeasured, nodeOnly }: CaseEntry): boolean {
  return !notMeasured && (engine === "node" || !nodeOnly);
}

/** Why a record no longer stands for the code, if it does not. */
export function whyOutdated({ fingerprint }: CaseResult, now: Fingerprint): string | undefined {
  if (fingerprint?.all === now.all) return undefined;
  return fingerprint?.case === now.case
    ? "the code of Millrace that it measured has changed"
    : "it was recorded with an earlier version of this case";
}
