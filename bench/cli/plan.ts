import { catalogBundler } from "../catalog/bundle.js";
import { type CaseEntry, labelOf, readCatalog } from "../catalog/catalog.js";
import { fingerprintsOf, libraryHash } from "../catalog/fingerprint.js";
import type { Plan } from "../harness/command/command.js";
import { ownJobs } from "../harness/command/files.js";
import { type Options, UsageError } from "../harness/command/options.js";
import type { Job } from "../harness/command/run.js";
import type { Runtime } from "../harness/engines/session.js";
import { QUICK, THOROUGH } from "../harness/measure/measure.js";
import type { Engine } from "../harness/report/names.js";
import { table } from "../harness/report/table.js";
import type { CaseResult } from "../harness/result.js";
import { writeReadme } from "../records/readme.js";
import { readRecords, record, runsOn, whyOutdated } from "../records/records.js";
import { readStudies, recordStudy } from "../records/studies.js";
import { studies } from "../studies/index.js";
import { selectCases } from "./select.js";

type Asked = Options & Partial<Record<"all" | "record" | "stale", boolean>>;

/** A user's file or folder, and no name in the catalog. */
const isPath = (name: string): boolean => /^[./]|\.[cm]?[jt]sx?$/.test(name);

export async function planOf(
  { names, all, stale = false, ...options }: Asked,
  folder: string,
  runtime: Runtime,
  before: readonly CaseResult[] | undefined,
): Promise<Plan> {
  const { engine } = runtime;
  if (all && names.length > 0)
    throw new UsageError(`--all takes no names, got ${names.join(", ")}`);
  const isRecorded = options.record || stale;
  const wanted = all || (stale && names.length === 0) ? "all" : names;
  const paths =
    wanted.length > 0
      ? names.filter(isPath)
      : (before ?? []).filter(({ own }) => own).map(({ id }) => id);
  if (isRecorded && paths.length > 0) {
    throw new UsageError(`only Millrace's cases are recorded. Use --json to save ${paths[0]}`);
  }

  const files = ownJobs(paths, folder);
  const studyNames = chooseStudies(wanted, engine, stale);
  const catalog = readCatalog();
  const chosen = chooseCases(catalog, wanted, before);
  const runnable = chosen.filter((entry) => runsOn(engine, entry));
  const jobs = await jobsFor(runnable, engine, stale);
  if (stale && jobs.length + studyNames.length === 0) console.log("Nothing is outdated.");
  return {
    jobs: [...jobs, ...files],
    bundler: catalogBundler(runnable.filter(({ id }) => jobs.some((job) => job.id === id))),
    onResult(result) {
      if (isRecorded) record(engine, result, catalog);
    },
    async afterwards(save) {
      for (const entry of stale ? [] : chosen.filter((each) => !runnable.includes(each))) {
        console.log(`Not measured, ${labelOf(entry)}: ${entry.notMeasured ?? entry.nodeOnly}`);
      }
      const failures: string[] = [];
      for (const name of studyNames) {
        console.error(`\n${name}`);
        const study = studies.get(name)!;
        const result = await study.measure(runtime);
        console.log(table(study.rows(result)));
        if (study.hasFailed?.(result)) failures.push(`Failed, ${name}`);
        if (isRecorded)
          recordStudy(name, { ...result, libraryHash: libraryHash() }, studies.keys());
        save(name, result);
      }
      if (isRecorded && !process.env.BENCH_RESULTS) writeReadme();
      return failures;
    },
  };
}

function chooseCases(
  catalog: CaseEntry[],
  names: readonly string[] | "all",
  before: readonly CaseResult[] | undefined,
): CaseEntry[] {
  if (names === "all") return catalog;
  if (names.length === 0) {
    return catalog.filter(({ id, headline }) => before?.some((old) => old.id === id) ?? headline);
  }
  const named = names.filter((name) => !studies.has(name) && !isPath(name));
  return [...new Set(named.flatMap((name) => selectCases(catalog, name)))];
}

async function jobsFor(cases: CaseEntry[], engine: Engine, onlyStale: boolean): Promise<Job[]> {
  const fingerprints = await fingerprintsOf(cases);
  const records = readRecords(engine);
  const isStale = ({ id }: CaseEntry) =>
    !records.has(id) || whyOutdated(records.get(id)!, fingerprints.get(id)!);
  const isShort = cases.length <= 5 && !onlyStale;
  // Headlines first, so that a long run that is cut short has done what matters most.
  return (onlyStale ? cases.filter(isStale) : cases)
    .toSorted((a, b) => Number(b.headline) - Number(a.headline))
    .map((entry) => ({
      id: entry.id,
      label: labelOf(entry),
      effort: entry.headline || isShort ? THOROUGH : QUICK,
      packages: entry.packages,
      about: {
        sourceHash: entry.sourceHash,
        fingerprint: fingerprints.get(entry.id)!,
        ...entry.work,
      },
    }));
}

function chooseStudies(names: readonly string[] | "all", engine: Engine, stale: boolean): string[] {
  if (names === "all" && engine !== "node") return [];
  const chosen = [...studies.keys()].filter((name) => names === "all" || names.includes(name));
  const nodeOnly = chosen.find((name) => !name.startsWith("self-test"));
  if (nodeOnly && engine !== "node") throw new UsageError(`${nodeOnly} runs only on Node`);
  if (!stale || chosen.length === 0) return chosen;
  const [records, hash] = [readStudies(), libraryHash()];
  return chosen.filter((name) => records[name]?.libraryHash !== hash);
}
