import { existsSync } from "node:fs";
import { mapValues } from "es-toolkit";
import type { CaseEntry } from "../catalog/catalog.js";
import { ENGINES, type Engine } from "../harness/report/names.js";
import type { CaseResult, Fingerprint, Ratios, SizeResult } from "../harness/result.js";
import { readResults, resultsText } from "../harness/saved.js";
import { judge } from "../harness/statistics.js";
import { replaceFile, resultsFile } from "./files.js";

/** An engine's records, by the id of their case. */
export function readRecords(engine: Engine): Map<string, CaseResult> {
  const file = resultsFile(engine);
  const records = existsSync(file) ? readResults(file) : [];
  return new Map(records.map((each) => [each.id, { ...each, sizes: each.sizes.map(judged) }]));
}

/** A verdict follows from its figures and the rule that the pages state, whatever was stored. */
function judged(row: SizeResult): SizeResult {
  const each = (ratios: Ratios): Ratios => mapValues(ratios, judge);
  return {
    ...row,
    ratios: each(row.ratios),
    ...(row.forms && { forms: mapValues(row.forms, each) }),
  };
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
