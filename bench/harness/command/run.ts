import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../tooling/repository.js";
import { bundleCases } from "../../catalog/bundle.js";
import type { CaseEntry } from "../../catalog/catalog.js";
import { fingerprintsOf } from "../../catalog/fingerprint.js";
import { thisMachine } from "../engines/process.js";
import { isBrowser, openSession, type Runtime, type Session } from "../engines/runtime.js";
import type { Effort, Progress } from "../measure/measure.js";
import { formatDuration } from "../report/format.js";
import { OWN_FOLDER } from "../report/names.js";
import type { CaseResult } from "../result.js";

const PATIENCE_MS = 120_000;

/** A case to measure: one of the catalog, or the user's file at `path`. */
export type Job = { readonly id: string; readonly label: string; readonly effort: Effort } & (
  | { readonly entry: CaseEntry; readonly path?: undefined }
  | { readonly entry?: undefined; readonly path: string; readonly withYardstick?: boolean }
);

/**
 * Measures cases one after another, with progress on standard error. One may fail alone.
 *
 * @param cwd - The folder in which a user's own case runs.
 */
export async function* runJobs(
  jobs: readonly Job[],
  runtime: Runtime,
  cwd: string,
): AsyncGenerator<readonly [Job, CaseResult | Error]> {
  if (jobs.length === 0) return;
  const entries = jobs.flatMap(({ entry }) => entry ?? []);
  const files = [...new Set(jobs.flatMap(({ path }) => path ?? []))].map((path, at) => ({
    path,
    module: `${OWN_FOLDER}/${at}`,
    inBrowser: isBrowser(runtime.engine),
  }));
  // Inside the repository, so that Node-only cases find their packages.
  mkdirSync(join(root, ".cache"), { recursive: true });
  const assets = mkdtempSync(join(root, ".cache", "bench-"));
  let session: Session | undefined;
  try {
    const [fingerprints] = await Promise.all([
      fingerprintsOf(entries),
      bundleCases(assets, entries, files),
    ]);
    session = await openSession(runtime, assets, cwd);
    const { label: runtimeLabel } = session;
    const began = performance.now();
    for (const [index, job] of jobs.entries()) {
      const { id, entry, effort } = job;
      const left = ((performance.now() - began) / index) * (jobs.length - index);
      const outlook = index >= 5 ? ` (about ${formatDuration(left)} left)` : "";
      const onProgress = showProgress(`[${index + 1}/${jobs.length}] ${job.label}${outlook}`);
      const module = files.find(({ path }) => path === job.path)?.module ?? id;
      const withYardstick = !job.entry && job.withYardstick;
      const outcome = await session
        .measure(module, { effort, withYardstick, patienceMs: PATIENCE_MS, onProgress })
        .then(
          (measurement): CaseResult => ({
            format: 2,
            id,
            ...(entry
              ? { sourceHash: entry.sourceHash, fingerprint: fingerprints.get(id)! }
              : { own: true }),
            date: new Date().toISOString().slice(0, 10),
            machine: {
              ...thisMachine(["tinybench", ...(entry?.packages ?? [])]),
              runtime: runtimeLabel,
            },
            ...measurement,
          }),
          (error: Error) => error,
        );
      if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
      yield [job, outcome];
    }
  } finally {
    await session?.close();
    rmSync(assets, { recursive: true, force: true });
  }
}

function showProgress(line: string): (progress: Progress) => void {
  const { stderr } = process;
  stderr.write(stderr.isTTY ? line : `${line}\n`);
  return ({ done, total }) => {
    if (stderr.isTTY) stderr.write(`\r\x1b[K${line} ${Math.round((100 * done) / total)}%`);
  };
}
