import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { OwnFile } from "../engines/bundle.js";
import { thisMachine } from "../engines/process.js";
import { openSession } from "../engines/runtime.js";
import type { Runtime, Session } from "../engines/session.js";
import type { Effort, Progress } from "../measure/measure.js";
import { formatDuration } from "../report/format.js";
import { type Engine, OWN_FOLDER } from "../report/names.js";
import { describePass } from "../report/progress.js";
import type { CaseResult } from "../result.js";

const PATIENCE_MS = 120_000;
/** A log cannot redraw a line, so it gets a new one only this often. */
const LOG_EVERY_MS = 5_000;

/** A case to measure. */
export interface Job {
  readonly id: string;
  readonly label: string;
  readonly effort: Effort;
  /** A user's file. A job without one is the module `id`, which the bundler must write. */
  readonly path?: string;
  readonly withYardstick?: boolean;
  /** It was found in a folder, so it breaks no budget if there is no earlier result for it. */
  readonly mayBeNew?: boolean;
  /** The packages whose versions go with the result. */
  readonly packages?: readonly string[];
  /** What else goes with the result. */
  readonly about?: Partial<CaseResult>;
}

/** Writes `worker.js` and the modules below `cases/`. */
export interface Bundler {
  /** Where the folder for them is made. */
  readonly parent: string;
  write(folder: string, files: readonly OwnFile[], engine: Engine): Promise<void>;
}

/**
 * Measures cases one after another, with progress on standard error. One may fail alone.
 *
 * @param cwd - The folder in which a user's own case runs.
 */
export async function* runJobs(
  jobs: readonly Job[],
  runtime: Runtime,
  cwd: string,
  bundler: Bundler,
): AsyncGenerator<readonly [Job, CaseResult | Error]> {
  if (jobs.length === 0) return;
  const paths = [...new Set(jobs.flatMap(({ path }) => path ?? []))];
  const files = paths.map((path, at) => ({ path, module: `${OWN_FOLDER}/${at}` }));
  mkdirSync(bundler.parent, { recursive: true });
  const assets = mkdtempSync(join(bundler.parent, "millrace-bench-"));
  const removeAssets = (): void => rmSync(assets, { recursive: true, force: true });
  process.once("exit", removeAssets);
  let session: Session | undefined;
  try {
    await bundler.write(assets, files, runtime.engine);
    session = await openSession(runtime, assets, cwd);
    const began = performance.now();
    for (const [index, job] of jobs.entries()) {
      const left = ((performance.now() - began) / index) * (jobs.length - index);
      const outlook = index >= 5 ? ` (about ${formatDuration(left)} left)` : "";
      const onProgress = showProgress(`[${index + 1}/${jobs.length}] ${job.label}${outlook}`);
      const module = files.find(({ path }) => path === job.path)?.module ?? job.id;
      const outcome = await resultOf(job, module, session, onProgress).catch((e: Error) => e);
      if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
      yield [job, outcome];
    }
  } finally {
    await session?.close();
    process.off("exit", removeAssets);
    removeAssets();
  }
}

async function resultOf(
  { id, path, effort, withYardstick, packages = [], about }: Job,
  module: string,
  session: Session,
  onProgress: (progress: Progress) => void,
): Promise<CaseResult> {
  const options = { effort, withYardstick, patienceMs: PATIENCE_MS, onProgress };
  const measurement = await session.measure(module, options);
  return {
    format: 2,
    id,
    ...(path !== undefined && { own: true }),
    ...about,
    date: new Date().toISOString().slice(0, 10),
    machine: { ...thisMachine(["tinybench", ...packages]), runtime: session.label },
    ...measurement,
  };
}

function showProgress(title: string): (progress: Progress) => void {
  const { stderr } = process;
  let loggedAt = performance.now();
  stderr.write(stderr.isTTY ? title : `${title}\n`);
  return (progress) => {
    const line = `${title}: ${describePass(progress)}`;
    if (stderr.isTTY) stderr.write(`\r\x1b[K${line}`);
    else if (performance.now() - loggedAt >= LOG_EVERY_MS) {
      loggedAt = performance.now();
      stderr.write(`${line}\n`);
    }
  };
}
