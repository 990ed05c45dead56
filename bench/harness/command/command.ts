import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type BuildFailure, formatMessages } from "esbuild";
import { findRuntime } from "../engines/runtime.js";
import { type Runtime, StartError } from "../engines/session.js";
import { comparison } from "../report/compare.js";
import { htmlReport } from "../report/page.js";
import { markdownReport } from "../report/pull-request.js";
import { type Labelled, resultTable } from "../report/table.js";
import type { CaseResult } from "../result.js";
import { readResults, resultsText } from "../saved.js";
import { TIE_RULE } from "../statistics.js";
import { type Options, UsageError } from "./options.js";
import { type Bundler, type Job, runJobs } from "./run.js";

/** What a command line asks to measure. */
export interface Plan {
  readonly jobs: readonly Job[];
  readonly bundler: Bundler;
  onResult?(result: CaseResult): void;
  /** Further measurements, which `save` adds to the file of `--json`. Gives its failures. */
  afterwards?(save: (name: string, result: object) => void): Promise<string[]>;
}

type Planner = (runtime: Runtime, before: CaseResult[] | undefined) => Plan | Promise<Plan>;

/** Measures, prints and saves. Gives a line for each failure. Paths are meant from `folder`. */
export async function runCommand(
  options: Options,
  folder: string,
  planOf: Planner,
): Promise<string[]> {
  const { compare, budget } = options;
  const before =
    compare === undefined
      ? undefined
      : asUsage(`--compare cannot use ${compare}`, () => readResults(resolve(folder, compare)));
  const [json, html, markdown] = (["json", "html", "markdown"] as const).map((name) =>
    writerOf(name, options[name], folder),
  );
  const runtime = asUsage("--runtime", () => findRuntime(options.runtime));
  const plan = await planOf(runtime, before);
  const [results, failures] = await measureAll(plan, runtime, folder);
  // A run in which everything failed must not replace good results with none.
  const isWorthSaving = results.length > 0 || failures.length === 0;

  if (results.length > 0) {
    const { runtime, cpu } = results[0]![1].machine;
    console.log(`\n${resultTable(results)}\n\n${runtime} on ${cpu}.\n${TIE_RULE}`);
  }
  const mayBeNew = plan.jobs.filter((job) => job.mayBeNew).map(({ id }) => id);
  const compared = before && comparison(before, results, budget, mayBeNew);
  if (compared && results.length > 0) console.log(`\n${compared.text}`);
  failures.push(...(compared?.breaches ?? []).map((breach) => `Budget of ${budget}: ${breach}`));

  const cases = results.map(([, result]) => result);
  const others: Record<string, object> = {};
  if (isWorthSaving) {
    json?.(resultsText(cases));
    html?.(htmlReport(results));
  }
  markdown?.(markdownReport(results, compared, failures));
  const save = (name: string, result: object): void =>
    json?.(resultsText(cases, Object.assign(others, { [name]: result })));
  return [...failures, ...((await plan.afterwards?.(save)) ?? [])];
}

async function measureAll(
  { jobs, bundler, onResult }: Plan,
  runtime: Runtime,
  folder: string,
): Promise<[results: Labelled[], failures: string[]]> {
  const results: Labelled[] = [];
  const failures: string[] = [];
  try {
    for await (const [{ label }, outcome] of runJobs(jobs, runtime, folder, bundler)) {
      if (outcome instanceof Error) {
        failures.push(`Failed, ${label}: ${outcome.message}`);
      } else {
        results.push([label, outcome]);
        onResult?.(outcome);
      }
    }
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (error instanceof StartError) return [results, [error.message]];
    if (!errors?.[0]?.text) throw error;
    const messages = await formatMessages(errors, { kind: "error" });
    throw new UsageError(`a file does not compile.\n${messages.join("").trimEnd()}`);
  }
  return [results, failures];
}

/** Checks the path at once, so that no long run ends with nowhere to put its results. */
function writerOf(
  option: string,
  given: string | undefined,
  folder: string,
): ((text: string) => void) | undefined {
  if (given === undefined) return undefined;
  const path = resolve(folder, given);
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    accessSync(found ? path : dirname(path), constants.W_OK);
    // `--json total.bench.ts` is a forgotten file name, and would replace the user's code.
    const isCode = /\.[cm]?[jt]sx?$/.test(path);
    if (!found?.isDirectory() && !isCode) return (text) => writeFileSync(path, text);
  } catch {}
  throw new UsageError(
    `--${option} must name a file in a writable folder, and no source file, got ${given}`,
  );
}

function asUsage<T>(what: string, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    throw new UsageError(`${what}: ${(error as Error).message}`);
  }
}
