import { join } from "node:path";
import { root } from "../../tooling/repository.js";
import type { Runtime } from "../engines.js";
import { QUICK } from "../harness/measure.js";
import type { CaseResult, Machine } from "../harness/result.js";
import { runJobs } from "../run.js";

export const MOST_CLAIMS = 2;

/** What `results/self-test.json` holds. */
export interface SelfTest {
  readonly format: 1;
  readonly machine: Machine;
  readonly runs: number;
  /** How many runs called one side faster or slower. */
  readonly claims: number;
  readonly inconclusive: number;
}

/** Times one function against itself, as a recording times a case, and counts the wrong verdicts. */
export async function measureSelfTest(runtime: Runtime, runs = 40): Promise<SelfTest> {
  const path = join(root, "bench/studies/self-test.bench.ts");
  const job = { id: "self-test", label: "a function against itself", effort: QUICK, path };
  const results: CaseResult[] = [];
  for await (const [, outcome] of runJobs(Array(runs).fill(job), runtime, root)) {
    if (outcome instanceof Error) throw outcome;
    results.push(outcome);
  }
  const verdicts = results.map(({ sizes }) => sizes[0]!.ratios.second!.verdict);
  return {
    format: 1,
    machine: results[0]!.machine,
    runs,
    claims: verdicts.filter((verdict) => verdict === "faster" || verdict === "slower").length,
    inconclusive: verdicts.filter((verdict) => verdict === "inconclusive").length,
  };
}

export function describeSelfTest({ runs, claims, inconclusive }: SelfTest): string {
  return (
    `Of ${runs} runs of one function against itself, ${claims} claimed a difference and ` +
    `${inconclusive} were inconclusive. At most ${MOST_CLAIMS} may claim one.`
  );
}
