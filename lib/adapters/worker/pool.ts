import { availableParallelism } from "node:os";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { checkTaskSignal } from "../../async/task/check.js";
import { limit } from "../../async/task/limit.js";
import type { Task } from "../../async/task/task.js";
import type { AnyResult, AnyTask } from "../../async/task/types.js";
import { abortable } from "../../internal/abort.js";
import { checkCount, checkOptions, fail } from "../../internal/check.js";
import type { DeserializeOptions } from "../../outcome/errors/deserialize.js";
import { err, ok } from "../../outcome/result/result.js";
import { withOurErrors } from "../error-classes.js";
import type { ReturnedError, ReturnedValue } from "../returned.js";
import { WorkerDiedError } from "./errors.js";
import { pack, unpack } from "./messages.js";
import { startThreads, type Threads } from "./threads.js";

/**
 * The options of {@link workerPool}.
 *
 * @example
 * ```ts
 * import type { WorkerPoolOptions } from "millrace/worker";
 *
 * const options: WorkerPoolOptions = { threads: 4, maxMemoryMb: 512 };
 * ```
 */
export interface WorkerPoolOptions {
  /** How many jobs run at once. By default, one for each core. */
  readonly threads?: number | undefined;
  /**
   * The maximum heap memory that one thread may use. A job that exceeds it fails with a
   * {@link WorkerDiedError}. **A single allocation far above the limit makes Node end the whole
   * process.** Buffers are not counted.
   */
  readonly maxMemoryMb?: number | undefined;
  /**
   * Your error classes, so that errors come back as instances of them. Tags and fields are kept
   * even without this option.
   */
  readonly classes?: DeserializeOptions["classes"];
}

type AnyFunction = (...args: never) => unknown;
type Functions<Module> = { [K in keyof Module]: Extract<Module[K], AnyFunction> };
type JobName<Module> = string &
  { [K in keyof Module]: Module[K] extends AnyFunction ? K : never }[keyof Module];
type Returned<F> = F extends (...args: never) => infer R ? R : never;

/**
 * A pool of worker threads that run the functions exported by `Module`.
 *
 * @example
 * ```ts
 * import type { WorkerPool } from "millrace/worker";
 *
 * type Images = { resize(path: string, width: number): Promise<string> };
 * const thumbnail = (pool: WorkerPool<Images>, path: string) => pool.task("resize", path, 200);
 * ```
 */
export interface WorkerPool<Module> {
  /** How many jobs run at once: a good `concurrency` for `Stream.mapTask`. */
  readonly threads: number;
  /**
   * Makes a Task that calls the exported function `name` on a thread, as soon as one is free. The
   * function may return a value, a Result, a Task or a promise of one. If the function throws, the
   * Task throws that exception.
   */
  task<Name extends JobName<Module>>(
    name: Name,
    ...args: Parameters<Functions<Module>[Name]>
  ): Task<
    ReturnedValue<Returned<Module[Name]>>,
    ReturnedError<Returned<Module[Name]>> | WorkerDiedError
  >;
  /** Waits for the running and waiting jobs, and stops the threads. Later jobs are rejected. */
  close(): Promise<void>;
}

function urlOf(module: URL | string): string {
  if (module instanceof URL) return module.href;
  if (typeof module === "string" && isAbsolute(module)) return pathToFileURL(module).href;
  if (typeof module === "string" && URL.canParse(module)) return module;
  const expected = 'an absolute path or a URL, such as new URL("./jobs.js", import.meta.url)';
  return fail("workerPool", "module", expected, module);
}

/**
 * Runs a module's exported functions on worker threads, as typed Tasks. Threads start when jobs
 * need them, and an idle pool does not keep the process alive. It needs the package `piscina`.
 *
 * Arguments, values and errors are copied, and must be values that {@link serialize} accepts. An
 * abort rejects with the signal's reason and kills the job's thread, so **`finally` blocks do not
 * run**. A thread that dies fails only its own job, with a {@link WorkerDiedError}. Threads inherit
 * the flags of the process, such as `--conditions`.
 *
 * @typeParam Module - The module's type: `typeof import("./jobs.js")`.
 * @param module - Its URL or absolute path: `new URL("./jobs.js", import.meta.url)`.
 * @throws TypeError for a relative path. A Task rejects if `piscina` is not installed.
 * @example
 * ```ts
 * import { workerPool } from "millrace/worker";
 *
 * const pool = workerPool<typeof import("node:zlib")>("node:zlib");
 * const zipped = Result.unwrap(await pool.task("gzipSync", "tea".repeat(1000))());
 * zipped.length < 100; // => true
 * await pool.close();
 * ```
 */
export function workerPool<Module = Record<string, (...args: unknown[]) => unknown>>(
  module: URL | string,
  options: WorkerPoolOptions = {},
): WorkerPool<Module> {
  const url = urlOf(module);
  const { threads = availableParallelism(), maxMemoryMb } = checkOptions("workerPool", options);
  const { classes = [] } = options;
  checkCount("workerPool", "threads", threads);
  if (maxMemoryMb !== undefined) checkCount("workerPool", "maxMemoryMb", maxMemoryMb);
  if (!Array.isArray(classes)) fail("workerPool", "classes", "an array", classes);
  const restoring = withOurErrors(classes);

  // Jobs wait here and not in the engine, whose queue stalls when a thread dies, and is not in order.
  const slots = limit(threads);
  const unfinished = new Set<Promise<unknown>>();
  let started: Promise<Threads> | undefined;
  let closing: Promise<void> | undefined;

  const run = async (name: string, args: unknown[], signal?: AbortSignal): Promise<AnyResult> => {
    const job = { module: url, name, args: args.map(pack) };
    started ??= startThreads(url, threads, maxMemoryMb);
    const answer = await (await abortable(started, signal)).send(job, signal);
    if (answer instanceof WorkerDiedError) return err(answer);
    const content = unpack(answer.content, restoring);
    if (answer.ending === "threw") throw content;
    return answer.ending === "ok" ? ok(content) : err(content);
  };

  return {
    threads,
    task(name, ...args) {
      if (typeof name !== "string") fail("pool.task", "name", "a string", name);
      const inTurn = slots((signal?: AbortSignal) => run(name, args, signal));
      const task: AnyTask = async (signal) => {
        checkTaskSignal("pool.task", signal);
        if (closing) throw new Error("pool.task: the pool is closed");
        const result = inTurn(signal);
        unfinished.add(result);
        return result.finally(() => unfinished.delete(result));
      };
      // What a thread answers has no type here. `Module` is the caller's word for it.
      return task as Task<never, never>;
    },
    close() {
      closing ??= Promise.allSettled(unfinished).then(async () => {
        // If the engine could not be loaded, the jobs have said so.
        await (await started?.catch(() => undefined))?.destroy();
      });
      return closing;
    },
  };
}
