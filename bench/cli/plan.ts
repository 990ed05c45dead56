import { existsSync } from "node:fs";
import { relative, sep } from "node:path";
import { type CaseEntry, labelOf, readCatalog } from "../catalog/catalog.js";
import { fingerprintsOf, libraryHash } from "../catalog/fingerprint.js";
import type { Job } from "../harness/command/run.js";
import { QUICK, THOROUGH } from "../harness/measure/measure.js";
import type { Engine } from "../harness/report/names.js";
import type { CaseResult } from "../harness/result.js";
import { readRecords, runsOn, whyOutdated } from "../records/records.js";
import { readStudies } from "../records/studies.js";
import { studies } from "../studies/index.js";
import { fromUser, type Options, USERS_FOLDER, UsageError } from "./options.js";
import { selectCases } from "./select.js";

/** What a command line asks to measure. */
export interface Plan {
  readonly jobs: readonly Job[];
  readonly studyNames: readonly string[];
  /** The chosen cases that cannot be timed on this engine. */
  readonly skipped: readonly CaseEntry[];
}

const isFile = (name: string): boolean => /\.[cm]?[jt]sx?$/.test(name);

export async function planOf(
  options: Options,
  engine: Engine,
  before: readonly CaseResult[] | undefined,
): Promise<Plan> {
  const { names, stale } = options;
  const everything = options.all || (stale && names.length === 0);
  const files =
    names.length > 0 || everything
      ? names.filter(isFile)
      : (before ?? []).filter(({ own }) => own).map(({ id }) => id);
  if (options.record && files.length > 0) {
    throw new UsageError(`only Millrace's cases are recorded. Use --json to save ${files[0]}`);
  }
  const chosen = chooseCases(everything ? "all" : names, before);
  const runnable = chosen.filter((entry) => runsOn(engine, entry));
  const cases = stale ? await withoutCurrentRecord(runnable, engine) : runnable;
  const isShort = cases.length <= 5 && !stale;
  return {
    jobs: [
      // Headlines first, so that a long run that is cut short has done what matters most.
      ...cases
        .toSorted((a, b) => Number(b.headline) - Number(a.headline))
        .map((entry) => {
          const effort = entry.headline || isShort ? THOROUGH : QUICK;
          return { id: entry.id, label: labelOf(entry), effort, entry };
        }),
      ...files.map(ownJob),
    ],
    studyNames: chooseStudies(everything ? "all" : names, engine, stale),
    skipped: stale ? [] : chosen.filter((entry) => !runsOn(engine, entry)),
  };
}

function chooseCases(
  names: readonly string[] | "all",
  before: readonly CaseResult[] | undefined,
): CaseEntry[] {
  if (names === "all") return readCatalog();
  if (names.length === 0) {
    return readCatalog().filter(
      ({ id, headline }) => before?.some((old) => old.id === id) ?? headline,
    );
  }
  const named = names.filter((name) => !studies.has(name) && !isFile(name));
  const catalog = named.length > 0 ? readCatalog() : [];
  return [...new Set(named.flatMap((name) => selectCases(catalog, name)))];
}

async function withoutCurrentRecord(cases: CaseEntry[], engine: Engine): Promise<CaseEntry[]> {
  const fingerprints = await fingerprintsOf(cases);
  const records = readRecords(engine);
  return cases.filter((entry) => {
    const record = records.get(entry.id);
    return !record || whyOutdated(record, fingerprints.get(entry.id)!);
  });
}

function ownJob(name: string): Job {
  const path = fromUser(name);
  if (!existsSync(path)) throw new UsageError(`there is no file ${path}`);
  const id = relative(USERS_FOLDER, path).replaceAll(sep, "/");
  return { id, label: id, effort: THOROUGH, path, withYardstick: true };
}

function chooseStudies(names: readonly string[] | "all", engine: Engine, stale = false): string[] {
  if (names === "all" && engine !== "node") return [];
  const chosen = [...studies.keys()].filter((name) => names === "all" || names.includes(name));
  const nodeOnly = chosen.find((name) => name !== "self-test");
  if (nodeOnly && engine !== "node") throw new UsageError(`${nodeOnly} runs only on Node`);
  if (!stale || chosen.length === 0) return chosen;
  const [records, hash] = [readStudies(), libraryHash()];
  return chosen.filter((name) => records[name]?.libraryHash !== hash);
}
