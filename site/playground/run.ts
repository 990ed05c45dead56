import type { Sandbox } from "./sandbox/frame.js";
import { bounded, type Job, type Line, type RunMessage } from "./sandbox/messages.js";

/** Runs compiled code in a fresh worker. If the sandbox ends first, it rejects with the reason. */
export function run(
  { spawn, signal }: Sandbox,
  job: Job,
  show: (line: Line) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const worker = spawn(job);
    const end = (reason: unknown) => {
      worker.terminate();
      reject(reason);
    };
    // The worker bounds its output too, but the reader's code lives there and could undo that.
    const output = bounded(show);
    signal.addEventListener("abort", () => end(signal.reason));
    worker.onerror = ({ message }) => end(new Error(message || "The worker did not start."));
    worker.onmessage = ({ data }: MessageEvent<RunMessage>) =>
      data.kind === "done" ? resolve() : output.write(data);
  });
}
