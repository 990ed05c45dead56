import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../tooling/repository.js";
import { bundleCases } from "../bundle.js";
import type { CaseEntry } from "../catalog.js";
import { type Effort, measure } from "../harness/measure.js";
import { processChannel, thisMachine } from "../harness/node.js";
import type { CaseResult } from "../harness/result.js";
import { labelOf } from "./table.js";

export type Outcome = readonly [CaseEntry, CaseResult | Error];

/** Measures cases one after another, with progress on standard error. One may fail alone. */
export async function* runCases(
  cases: readonly CaseEntry[],
  effortFor: (entry: CaseEntry) => Effort,
): AsyncGenerator<Outcome> {
  // Inside the repository, so that Node-only cases find their packages.
  mkdirSync(join(root, ".cache"), { recursive: true });
  const assets = mkdtempSync(join(root, ".cache", "bench-"));
  try {
    await bundleCases(assets, cases);
    for (const [index, entry] of cases.entries()) {
      const { id, sourceHash } = entry;
      const line = `[${index + 1}/${cases.length}] ${labelOf(entry)}`;
      if (!process.stderr.isTTY) console.error(line);
      const outcome = await measure({
        spawn: () => processChannel(assets, id),
        effort: effortFor(entry),
        onProgress({ done, total }) {
          if (!process.stderr.isTTY) return;
          process.stderr.write(
            `\r\x1b[K${done < total ? `${line} ${Math.round((100 * done) / total)}%` : ""}`,
          );
        },
      }).then(
        (measurement): CaseResult => ({
          format: 1,
          id,
          sourceHash,
          date: new Date().toISOString().slice(0, 10),
          machine: thisMachine(["tinybench", ...entry.packages]),
          ...measurement,
        }),
        (error: Error) => error,
      );
      yield [entry, outcome];
    }
  } finally {
    rmSync(assets, { recursive: true, force: true });
  }
}
