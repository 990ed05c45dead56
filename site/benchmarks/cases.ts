import { type CaseEntry, readCatalog } from "../../bench/catalog/catalog.js";
import { fingerprintsOf } from "../../bench/catalog/fingerprint.js";
import type { Engine } from "../../bench/harness/report/names.js";
import type { CaseResult } from "../../bench/harness/result.js";
import { readRecords, recordedEngines, whyOutdated } from "../../bench/records/records.js";
import { pathOf } from "../urls.js";
import type { Runnable } from "./runner.js";

export interface Recorded {
  readonly result: CaseResult;
  /** Why the result no longer stands for the code, if it does not. */
  readonly outdated: string | undefined;
}

export interface SiteCase extends CaseEntry {
  /** In the order of `engines`. Empty until the case is recorded. */
  readonly records: ReadonlyMap<Engine, Recorded>;
}

/** The engines that have records. The first is what a page shows at first. */
export const engines: readonly Engine[] =
  recordedEngines().length > 0 ? recordedEngines() : ["node"];

// A utility's plain case, `retry`, comes before its variants, such as `retry-around-timeout`.
const catalog = readCatalog().sort(
  (a, b) => a.utility.localeCompare(b.utility, "en") || a.id.length - b.id.length,
);
const fingerprints = await fingerprintsOf(catalog.filter(({ notMeasured }) => !notMeasured));

const recorded = new Map(engines.map((engine) => [engine, readRecords(engine)]));

const cases = catalog.map((entry): SiteCase => {
  const records = engines.flatMap((engine): [Engine, Recorded][] => {
    const stored = !entry.notMeasured && recorded.get(engine)!.get(entry.id);
    if (!stored) return [];
    // What a size counts is no part of the measurement, so the case decides it.
    const { unit, calls, ...figures } = stored;
    const result = { ...figures, ...entry.work };
    return [[engine, { result, outdated: whyOutdated(result, fingerprints.get(entry.id)!) }]];
  });
  return { ...entry, records: new Map(records) };
});

/** Every bench case with its records, by utility. */
export function allCases(): readonly SiteCase[] {
  return cases;
}

export function casesOf(utility: string): SiteCase[] {
  return cases.filter((entry) => entry.utility === utility);
}

export function recordsOf(engine: Engine): Recorded[] {
  return cases.flatMap(({ records }) => records.get(engine) ?? []);
}

export function anchorOf({ id }: CaseEntry): string {
  return `case-${id.replaceAll("/", "-")}`;
}

/** The root path of a case on its utility's page, showing one engine. */
export function linkTo(entry: CaseEntry, engine: Engine): string {
  const query = engine === engines[0] ? "" : `?engine=${engine}`;
  return `${pathOf(entry.utility)}${query}#${anchorOf(entry)}`;
}

/** The root path of the Benchmarks page of an engine. */
export function overviewPath(engine: Engine): string {
  return engine === engines[0] ? "/benchmarks/" : `/benchmarks/${engine}/`;
}

export function runnableOf({ id, sources, sizes, work }: CaseEntry): Runnable {
  return { id, contenders: Object.keys(sources).length, sizes: sizes.length, work };
}
