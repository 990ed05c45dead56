// The worker that runs the reader's code. `bundlePlayground` calls `serve` with the library.
import { serveComparison } from "./comparison.js";
import type { Job } from "./messages.js";
import { runProgram } from "./program.js";
import { type Modules, scriptOf } from "./script.js";

export function serve(modules: Modules): void {
  crypto.randomUUID ??= randomUUID;
  const start = ({ data: job, ports: [port] }: MessageEvent<Job>) => {
    const script = scriptOf(job, modules);
    if (job.kind === "run") void runProgram(script, port!);
    else serveComparison(script, port!, job);
  };
  addEventListener("message", start, { once: true });
}

/** Browsers withhold their own from a worker that has no origin. */
function randomUUID(): ReturnType<Crypto["randomUUID"]> {
  const url = URL.createObjectURL(new Blob());
  URL.revokeObjectURL(url);
  // The address of a Blob ends in a new random UUID.
  return url.slice(-36) as ReturnType<Crypto["randomUUID"]>;
}
