import { root } from "../../tooling/repository.js";
import { catalogBundler } from "../catalog/bundle.js";
import { type Job, runJobs } from "../harness/command/run.js";
import type { Runtime } from "../harness/engines/session.js";
import type { CaseResult } from "../harness/result.js";

/** Times files that hold a case as a user writes it, against this repository's Millrace. */
export async function measureFiles(jobs: readonly Job[], runtime: Runtime): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  for await (const [, outcome] of runJobs(jobs, runtime, root, catalogBundler([]))) {
    if (outcome instanceof Error) throw outcome;
    results.push(outcome);
  }
  return results;
}
