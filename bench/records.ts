import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "../tooling/repository.js";
import type { CaseEntry } from "./catalog.js";
import { ENGINES, type Engine } from "./harness/names.js";
import type { CaseResult, Fingerprint, SizeResult } from "./harness/result.js";
import { judge } from "./harness/statistics.js";

/** `BENCH_RESULTS` names another folder, for records that are not to be committed. */
export const RESULTS: string = resolve(root, process.env.BENCH_RESULTS ?? "bench/results");

export function recordPath(engine: Engine, id: string): string {
  return join(RESULTS, engine, `${id}.json`);
}

/** Reads a result of any format. Format 2 only adds to format 1, so nothing is converted. */
export function parseResult(stored: unknown): CaseResult {
  const result = stored as CaseResult | undefined;
  if ((result?.format !== 1 && result?.format !== 2) || !Array.isArray(result.sizes)) {
    throw new Error("it holds no results in format 1 or 2");
  }
  return result;
}

export function readRecord(engine: Engine, id: string): CaseResult | undefined {
  const path = recordPath(engine, id);
  if (!existsSync(path)) return undefined;
  const record = parseResult(JSON.parse(readFileSync(path, "utf8")));
  return record.format === 1 ? { ...record, sizes: record.sizes.map(judgedAnew) } : record;
}

/** Format 1 had another rule for a tie than the one that the pages state. */
function judgedAnew(row: SizeResult): SizeResult {
  const ratios = Object.entries(row.ratios).map(([name, ratio]) => [name, judge(ratio)]);
  return { ...row, ratios: Object.fromEntries(ratios) };
}

/** The engines that have records, Node first. */
export function recordedEngines(): Engine[] {
  return (Object.keys(ENGINES) as Engine[]).filter((engine) => existsSync(join(RESULTS, engine)));
}

export function runsOn(engine: Engine, { notMeasured, nodeOnly }: CaseEntry): boolean {
  return !notMeasured && (engine === "node" || !nodeOnly);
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

/** Why a record no longer stands for the code, if it does not. */
export function whyOutdated(
  record: CaseResult,
  { sourceHash }: CaseEntry,
  fingerprint: Fingerprint,
): string | undefined {
  if (record.fingerprint?.all === fingerprint.all) return undefined;
  if (hasCaseChanged(record, { sourceHash, fingerprint })) {
    return "it was recorded with an earlier version of this case";
  }
  return record.fingerprint
    ? "the code of Millrace that it measured has changed"
    : "it was recorded with an earlier version of Millrace";
}
