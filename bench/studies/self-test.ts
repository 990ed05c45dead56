import { join } from "node:path";
import { root } from "../../tooling/repository.js";
import type { Runtime } from "../harness/engines/session.js";
import { QUICK } from "../harness/measure/measure.js";
import type { Machine } from "../harness/result.js";
import { measureFiles } from "./measure-files.js";

const MOST_CLAIMS = 2;

export interface SelfTest {
  readonly format: 1;
  readonly machine: Machine;
  readonly runs: number;
  /** How many runs called one side faster or slower. */
  readonly claims: number;
  readonly inconclusive: number;
}

/** Times one function against itself, as a recording times a case, and counts the wrong verdicts. */
export async function measureSelfTest(
  runtime: Runtime,
  name: "self-test" | "self-test-fresh",
  runs = 40,
): Promise<SelfTest> {
  const path = join(root, `bench/studies/${name}.bench.ts`);
  const job = { id: name, label: "a function against itself", effort: QUICK, path };
  const results = await measureFiles(Array(runs).fill(job), runtime);
  const verdicts = results.map(({ sizes }) => sizes[0]!.ratios.second!.verdict);
  return {
    format: 1,
    machine: results[0]!.machine,
    runs,
    claims: verdicts.filter((verdict) => verdict === "faster" || verdict === "slower").length,
    inconclusive: verdicts.filter((verdict) => verdict === "inconclusive").length,
  };
}

export function hasSelfTestFailed({ claims }: SelfTest): boolean {
  return claims > MOST_CLAIMS;
}

export function selfTestRows({ runs, claims, inconclusive }: SelfTest): string[][] {
  return [
    [
      "Runs of one function against itself",
      `False differences (at most ${MOST_CLAIMS})`,
      "Inconclusive",
    ],
    [runs, claims, inconclusive].map(String),
  ];
}
