import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { link, noop } from "../../internal/abort.js";
import { loadPeer } from "../peers.js";
import { WorkerDiedError } from "./errors.js";
import type { Answer, Job } from "./messages.js";

export interface Threads {
  /** Rejects only for an abort. */
  send(job: Job, signal: AbortSignal | undefined): Promise<Answer | WorkerDiedError>;
  destroy(): Promise<void>;
}

const isTypeScript = (url: string): boolean => /^file:.*\.[cm]?tsx?$/.test(url);

/** Node 20 does not hand a loader on to threads, so they load tsx themselves if it is installed. */
function findTsx(): string | undefined {
  try {
    // Test runners lack `import.meta.resolve`, and only the ES build of this API can register.
    const path = createRequire(import.meta.url)
      .resolve("tsx/esm/api")
      .replace(/\.cjs$/, ".mjs");
    return pathToFileURL(path).href;
  } catch {
    return undefined;
  }
}

/**
 * A thread inherits the process's flags only if it is given none, and Node refuses some of them in a
 * list. So a flag loads tsx only where nothing else can: when Millrace itself runs from its sources.
 */
function preloadOf(tsx: string): string[] {
  const preload = `import { register } from ${JSON.stringify(tsx)}; register();`;
  return ["--import", `data:text/javascript,${encodeURIComponent(preload)}`];
}

/** Makes the engine's pool. Its threads start as jobs need them, and stay until it is destroyed. */
export async function startThreads(
  module: string,
  maxThreads: number,
  maxMemoryMb: number | undefined,
): Promise<Threads> {
  const { Piscina } = await loadPeer("millrace/worker", "piscina", () => import("piscina"));
  // A dynamic import, so that a bundler that splits code gives the threads a file of their own.
  const { url } = await import("./thread.js");
  if (url === import.meta.url) {
    throw new Error("millrace/worker cannot be bundled into one file: mark millrace as external");
  }
  const tsx = isTypeScript(module) || isTypeScript(url) ? findTsx() : undefined;
  const execArgv = tsx && isTypeScript(url) ? preloadOf(tsx) : undefined;
  const loader = execArgv ? undefined : tsx;
  const pool = new Piscina({
    filename: url,
    minThreads: 0,
    maxThreads,
    idleTimeout: Infinity,
    // With atomics an idle thread is frozen, and a timer that one job left would go off in the next.
    atomics: "disabled",
    recordTiming: false,
    ...(maxMemoryMb && { resourceLimits: { maxOldGenerationSizeMb: maxMemoryMb } }),
    ...(execArgv && { execArgv }),
  });

  let startFailure: unknown;
  // A thread died with no job, either idle or as it started. Unheard, this would end the process.
  pool.on("error", (error: unknown) => {
    if (pool.threads.length > 0 || pool.queueSize === 0) {
      process.emitWarning(`A thread with no job died: ${error}`, "MillraceWorkerWarning");
      return;
    }
    // The jobs that waited for it to start would wait for ever.
    startFailure = error;
    void pool.destroy().then(() => {
      startFailure = undefined;
    });
  });

  return {
    async send(job, signal) {
      signal?.throwIfAborted();
      // The engine would add a listener for each job to the caller's signal. Node warns at eleven.
      const own = signal ? new AbortController() : undefined;
      const unlink = own ? link(signal, own) : noop;
      try {
        return await pool.run({ ...job, loader }, { signal: own?.signal ?? null });
      } catch (error) {
        signal?.throwIfAborted();
        return new WorkerDiedError({ job: job.name, cause: startFailure ?? error });
      } finally {
        unlink();
      }
    },
    destroy: () => pool.destroy(),
  };
}
