import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { type BuildFailure, formatMessagesSync } from "esbuild";
import { labelOf, readCatalog } from "../catalog/catalog.js";
import { libraryHash } from "../catalog/fingerprint.js";
import { runJobs } from "../harness/command/run.js";
import { findRuntime, type Runtime } from "../harness/engines/runtime.js";
import { comparison } from "../harness/report/compare.js";
import { htmlReport } from "../harness/report/page.js";
import { type Labelled, resultTable, table } from "../harness/report/table.js";
import { readResults } from "../harness/saved.js";
import { TIE_RULE } from "../harness/statistics.js";
import { writeReadme } from "../records/readme.js";
import { record } from "../records/records.js";
import { recordStudy } from "../records/studies.js";
import { studies } from "../studies/index.js";
import { fromUser, HELP, type Options, parseOptions, USERS_FOLDER, UsageError } from "./options.js";
import { planOf } from "./plan.js";

function write(path: string, value: unknown): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(value)}\n`);
}

/** Checked first, so that no long run ends with nowhere to put its results. */
function outputPath(flag: string, given: string | undefined): string | undefined {
  if (given === undefined) return undefined;
  const path = fromUser(given);
  try {
    accessSync(dirname(path), constants.W_OK);
    if (!existsSync(path) || !statSync(path).isDirectory()) return path;
  } catch {}
  throw new UsageError(`${flag} must name a file in a writable folder, got ${given}`);
}

function earlierResults(file: string) {
  try {
    return readResults(fromUser(file));
  } catch (error) {
    throw new UsageError(`--compare cannot use ${file}: ${(error as Error).message}`);
  }
}

function runtimeOf({ runtime }: Options): Runtime {
  try {
    return findRuntime(runtime);
  } catch (error) {
    throw new UsageError(`--runtime: ${(error as Error).message}`);
  }
}

/** Gives the lines that say what went wrong. */
async function main(options: Options): Promise<string[]> {
  const before = options.compare === undefined ? undefined : earlierResults(options.compare);
  const jsonPath = outputPath("--json", options.json);
  const htmlPath = outputPath("--html", options.html);
  const runtime = runtimeOf(options);
  const { jobs, studyNames, skipped } = await planOf(options, runtime.engine, before);
  if (options.stale && jobs.length + studyNames.length === 0) console.log("Nothing is outdated.");

  const results: Labelled[] = [];
  const failures: string[] = [];
  for await (const [{ label }, outcome] of runJobs(jobs, runtime, USERS_FOLDER)) {
    if (outcome instanceof Error) {
      failures.push(`Failed, ${label}: ${outcome.message}`);
      continue;
    }
    results.push([label, outcome]);
    if (options.record) record(runtime.engine, outcome, readCatalog());
  }

  if (results.length > 0) {
    const { runtime, cpu } = results[0]![1].machine;
    const key =
      "A ratio is the first contender's time divided by the other's. A pipe is divided by plain code.";
    console.log(`\n${resultTable(results)}\n\n${runtime} on ${cpu}.\n${key}\n${TIE_RULE}`);
  }
  if (before && results.length > 0) {
    const { text, breaches } = comparison(before, results, options.budget);
    console.log(`\n${text}`);
    failures.push(...breaches.map((breach) => `Budget of ${options.budget}: ${breach}`));
  } else if (options.budget !== undefined) failures.push("--budget: nothing was compared.");
  for (const entry of skipped) {
    console.log(`Not measured, ${labelOf(entry)}: ${entry.notMeasured ?? entry.nodeOnly}`);
  }

  const json: Record<string, unknown> = { format: 2, cases: results.map(([, result]) => result) };
  // A run in which everything failed must not replace good results with none.
  const hasResults = results.length > 0 || failures.length === 0;
  if (jsonPath && hasResults) write(jsonPath, json);
  if (htmlPath && hasResults) writeFileSync(htmlPath, htmlReport(results));
  for (const name of studyNames) {
    console.error(`\n${name}`);
    const study = studies.get(name)!;
    const result = await study.measure(runtime);
    console.log(table(study.rows(result)));
    if (study.hasFailed?.(result)) failures.push(`Failed, ${name}`);
    if (options.record)
      recordStudy(name, { ...result, libraryHash: libraryHash() }, studies.keys());
    if (jsonPath) write(jsonPath, Object.assign(json, { [name]: result }));
  }
  if (options.record && !process.env.BENCH_RESULTS) writeReadme();
  return failures;
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) console.log(HELP);
  else {
    const failures = await main(options);
    for (const failure of failures) console.error(failure);
    if (failures.length > 0) process.exitCode = 1;
  }
} catch (error) {
  const { errors } = error as Partial<BuildFailure>;
  if (error instanceof UsageError) {
    console.error(`bench: ${error.message}\nSee npm run bench -- --help`);
  } else if (errors?.[0]?.text) {
    console.error(formatMessagesSync(errors, { kind: "error" }).join(""));
  } else throw error;
  process.exitCode = 2;
}
