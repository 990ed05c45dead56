import { type Cancellable, noop, onAbort } from "../../internal/abort.js";
import {
  checkAtLeast,
  checkCount,
  checkFunction,
  checkOptions,
  fail,
} from "../../internal/check.js";
import { startSoon, startTimer } from "../../internal/timer.js";
import { ok, type Result } from "../../outcome/result/result.js";
import { runWork } from "./run.js";
import { checkingSignal } from "./step.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask, WorkError, WorkValue } from "./types.js";

/**
 * The options of {@link Task.batch}.
 *
 * @example
 * ```ts
 * const options: Task.BatchOptions = { maxSize: 500, maxWaitMs: 5 };
 * ```
 */
export interface BatchOptions {
  /** The maximum number of keys in one load. A full batch is sent at once. 100 by default. */
  readonly maxSize?: number | undefined;
  /**
   * How long the first key of a batch waits for more keys. With 0, the default, it waits until the
   * next turn of the event loop.
   */
  readonly maxWaitMs?: number | undefined;
}

type Values = ReadonlyMap<unknown, unknown>;
type Loaded = Result<Values, unknown>;
type Load = Task<Values, unknown> | Loaded | PromiseLike<Task<Values, unknown> | Loaded>;
type ItemIn<M> = M extends ReadonlyMap<unknown, infer Item> ? Item : never;

interface Batch {
  /** The number of callers that wait for each key. It no longer changes once the batch is sent. */
  readonly keys: Map<unknown, number>;
  readonly loaded: Promise<Loaded>;
  readonly settle: (loaded: Promise<Loaded>) => void;
  callers: number;
  cancelTimer: () => void;
  /** It is there once the batch is sent. */
  controller: AbortController | undefined;
}

const NAME = "Task.batch";

/**
 * Combines many lookups of single keys into one batch request. A key that several callers ask for
 * is sent once. A key that is missing from the loaded Map gives `Ok(undefined)`. If the load fails
 * or throws, every caller in that batch gets the failure. Values are not cached. To cache them, add
 * {@link Task.cache}.
 *
 * A caller that aborts stops waiting at once, and the load continues for the others. When the last
 * caller aborts, the load is aborted and awaited.
 *
 * @param load - Returns a Map from keys to values, in a Task, a Result or a promise of one. Keys
 * are compared as in a Map, so `7` is not `"7"`.
 * @throws RangeError if an option is out of range.
 * @example
 * ```ts
 * const queries: string[][] = [];
 * const loadPrice = Task.batch((skus: string[]) => {
 *   queries.push(skus);
 *   return Task.ok(new Map([["tea", 4]]));
 * });
 * await Task.all(["tea", "gold", "tea"].map(loadPrice))();
 * // => { ok: true, value: [4, undefined, 4] }
 * queries; // => [["tea", "gold"]]
 * ```
 */
export function batch<Key, W extends Load>(
  load: (keys: Key[], call: Cancellable) => W,
  options?: BatchOptions,
): (key: Key) => Task<ItemIn<WorkValue<W>> | undefined, WorkError<W>>;
export function batch(
  load: (keys: unknown[], call: Cancellable) => unknown,
  options: BatchOptions = {},
): (key: unknown) => AnyTask {
  checkFunction(NAME, "load", load);
  const { maxSize = 100, maxWaitMs = 0 } = checkOptions(NAME, options);
  checkCount(NAME, "maxSize", maxSize);
  checkAtLeast(NAME, "maxWaitMs", maxWaitMs);
  /** The batch of each key that is not sent yet. A caller never joins a load that has begun. */
  const unsent = new Map<unknown, Batch>();
  let open: Batch | undefined;

  const runLoad = async (keys: unknown[], signal: AbortSignal): Promise<Loaded> => {
    const result = await runWork(NAME, load(keys, { signal }), signal);
    if (result.ok && typeof (result.value as Partial<Values> | undefined)?.get !== "function") {
      fail(NAME, "the value of load", "a Map", result.value);
    }
    return result as Loaded;
  };
  const close = (batch: Batch): void => {
    batch.cancelTimer();
    if (open === batch) open = undefined;
  };
  const send = (batch: Batch): void => {
    close(batch);
    if (batch.callers === 0) return;
    const keys = [...batch.keys.keys()];
    for (const key of keys) unsent.delete(key);
    batch.controller = new AbortController();
    batch.settle(runLoad(keys, batch.controller.signal));
  };
  const openBatch = (): Batch => {
    const batch = emptyBatch();
    const sendIt = (): void => send(batch);
    batch.cancelTimer = maxWaitMs === 0 ? startSoon(sendIt) : startTimer(sendIt, maxWaitMs);
    return batch;
  };
  const addKey = (key: unknown): Batch => {
    open ??= openBatch();
    const batch = open;
    unsent.set(key, batch);
    batch.keys.set(key, 1);
    if (batch.keys.size >= maxSize) {
      close(batch);
      // Not at once, so that the rest of the calling loop can still share these keys.
      Promise.resolve(batch).then(send);
    }
    return batch;
  };
  const join = (key: unknown): Batch => {
    let batch = unsent.get(key);
    if (batch) batch.keys.set(key, batch.keys.get(key)! + 1);
    else batch = addKey(key);
    batch.callers++;
    return batch;
  };
  const leaveUnsent = (batch: Batch, key: unknown): void => {
    const others = batch.keys.get(key)! - 1;
    if (others > 0) batch.keys.set(key, others);
    else {
      batch.keys.delete(key);
      unsent.delete(key);
    }
    if (batch.callers === 0) close(batch);
  };

  return (key) =>
    checkingSignal("Task.batch", (signal) => {
      if (signal?.aborted) return Promise.reject(signal.reason);
      const batch = join(key);
      const mine = batch.loaded.then((result) => (result.ok ? ok(result.value.get(key)) : result));
      if (!signal) return mine;
      return new Promise<AnyResult>((resolve, reject) => {
        const unlisten = onAbort(signal, (reason) => {
          batch.callers--;
          if (!batch.controller) leaveUnsent(batch, key);
          if (batch.controller && batch.callers === 0) batch.controller.abort(reason);
          else reject(reason);
        });
        mine.finally(unlisten).then(resolve, reject);
      });
    });
}

function emptyBatch(): Batch {
  let settle: Batch["settle"] = noop;
  const loaded = new Promise<Loaded>((resolve) => {
    settle = resolve;
  });
  return { keys: new Map(), loaded, settle, callers: 0, cancelTimer: noop, controller: undefined };
}
