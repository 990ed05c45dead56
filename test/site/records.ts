import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readCatalog } from "../../bench/catalog/catalog.js";
import { fingerprintsOf } from "../../bench/catalog/fingerprint.js";
import { resultsText } from "../../bench/harness/saved.js";
import { RESULTS } from "../../bench/records/files.js";
import { root } from "../../tooling/repository.js";
import { ratiosOf, resultOf, rowOf } from "../bench/results.js";

export const TEST_RESULTS = join(root, ".cache/site-test-results");

/**
 * The real records, with made-up ones for Deno, so that the pages have every state to show: a
 * current record (`groupBy`), an outdated one (`sumBy`) and none (every other case).
 */
export async function writeTestResults() {
  rmSync(TEST_RESULTS, { recursive: true, force: true });
  cpSync(RESULTS, TEST_RESULTS, { recursive: true });
  const [current, outdated] = ["data/array/group-by", "data/array/sum-by"] as const;
  const fingerprints = await fingerprintsOf(
    readCatalog().filter(({ id }) => id === current || id === outdated),
  );
  const machine = { runtime: "Deno 0.0.1", cpu: "a made-up CPU", versions: {} };
  const row = rowOf({ loop: 8 }, 1_000);
  const pipe = { ns: 1500, low: 1500, high: 1500, bytes: 2048 };
  const timings = {
    millrace: { ...row.timings.millrace!, bytes: 512 },
    pipe,
    loop: row.timings.loop!,
  };
  const records = [
    resultOf([{ ...row, timings, forms: { pipe: ratiosOf({ loop: 12 }) } }], {
      id: current,
      machine,
      lacks: "Object.groupBy",
      fingerprint: fingerprints.get(current)!,
    }),
    resultOf([rowOf({ native: 2 }, 1_000)], {
      id: outdated,
      machine,
      fingerprint: { ...fingerprints.get(outdated)!, all: "earlier" },
    }),
  ];
  writeFileSync(join(TEST_RESULTS, "deno.json"), resultsText(records));
}
