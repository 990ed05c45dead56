import { LibraryError } from "../../outcome/errors/library-error.js";

/**
 * The error of a job whose worker thread died. The thread called `process.exit`, ran out of memory,
 * or had an uncaught exception in a callback. `cause` tells which of these happened.
 *
 * @example
 * ```ts
 * import { WorkerDiedError } from "millrace/worker";
 *
 * const error = new WorkerDiedError({ job: "resize", cause: new Error("out of memory") });
 * error.message; // => 'The thread died while it ran "resize"'
 * ```
 */
export class WorkerDiedError extends /* @__PURE__ */ LibraryError("WorkerDiedError")<{
  job: string;
}> {
  constructor({ job, cause }: { readonly job: string; readonly cause: unknown }) {
    super({ job, cause, message: `The thread died while it ran ${JSON.stringify(job)}` });
  }
}
