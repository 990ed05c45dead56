import { type Cancellable, noop } from "../../internal/abort.js";
import {
  checkAtLeast,
  checkCount,
  checkFunction,
  checkOptions,
  fail,
  show,
} from "../../internal/check.js";
import { startSoon, startTimer } from "../../internal/timer.js";
import { isWorkerd } from "../../internal/workerd.js";
import { ok, type Result } from "../../outcome/result/result.js";
import { checkTaskSignal } from "./check.js";
import { currentHome } from "./home.js";
import { runWork } from "./run.js";
import { SharedRun } from "./shared-run.js";
import type { Task } from "./task.js";
import type { AnyTask, WorkError, WorkValue } from "./types.js";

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
  readonly run: SharedRun;
  cancelTimer: () => void;
  isSent: boolean;
}

const NAME = "Task.batch";

/**
 * Combines many lookups of single keys into one batch request. A key that several callers ask for
 * is sent once. A key that is missing from the loaded Map gives `Ok(undefined)`. If the load fails
 * or throws, every caller in that batch gets the failure. Values are not cached. To cache them, add
 * {@link Task.cache}.
 *
 * The load belongs to no caller. It has the async context in which `batch` was called.
 *
 * A caller that aborts stops waiting at once, and the load continues for the others. When the last
 * caller aborts, the load is aborted and awaited.
 *
 * @param load - Returns a Map from keys to values, in a Task, a Result or a promise of one. Keys
 * are compared as in a Map. If the Map has `"7"` for `7`, or a copy of an object, the Tasks reject
 * with a TypeError.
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

  const home = currentHome();

  const runLoad = async (keys: unknown[], signal: AbortSignal): Promise<Loaded> => {
    const result = await runWork(NAME, load([...keys], { signal }), signal);
    if (result.ok) checkLoaded(keys, result.value as Values);
    return result as Loaded;
  };
  const close = (batch: Batch): void => {
    batch.cancelTimer();
    if (open === batch) open = undefined;
  };
  /** The load starts a little later, so the rest of a calling loop can still share these keys. */
  const send = (batch: Batch): void => {
    close(batch);
    home(() => {
      if (batch.isSent) return;
      batch.isSent = true;
      const keys = [...batch.keys.keys()];
      for (const key of keys) unsent.delete(key);
      batch.run.start((signal) => runLoad(keys, signal));
    });
  };
  const sendInTime = (batch: Batch): (() => void) => {
    const sendIt = (): void => send(batch);
    return maxWaitMs === 0 ? startSoon(sendIt) : startTimer(sendIt, maxWaitMs);
  };
  const openBatch = (): Batch => {
    const batch = { keys: new Map(), run: new SharedRun(), cancelTimer: noop, isSent: false };
    if (!isWorkerd()) batch.cancelTimer = sendInTime(batch);
    return batch;
  };
  const join = (key: unknown): Batch => {
    open ??= unsent.has(key) ? undefined : openBatch();
    const batch = unsent.get(key) ?? open!;
    unsent.set(key, batch);
    batch.keys.set(key, (batch.keys.get(key) ?? 0) + 1);
    if (batch === open && batch.keys.size >= maxSize) send(batch);
    return batch;
  };
  const leaveUnsent = (batch: Batch, key: unknown): void => {
    const others = batch.keys.get(key)! - 1;
    if (others > 0) batch.keys.set(key, others);
    else {
      batch.keys.delete(key);
      unsent.delete(key);
    }
    if (batch.keys.size === 0) close(batch);
  };

  return (key) => async (signal) => {
    checkTaskSignal(NAME, signal);
    signal?.throwIfAborted();
    const batch = join(key);
    // There, a timer ends with its request, which the first caller may leave before the others.
    const cancelOwnTimer = isWorkerd() ? sendInTime(batch) : noop;
    try {
      const loaded = await batch.run.join(signal, () => batch.isSent || leaveUnsent(batch, key));
      return loaded.ok ? ok((loaded.value as Values).get(key)) : loaded;
    } finally {
      cancelOwnTimer();
    }
  };
}

/** A Map with `"7"` for `7`, or with a copy of an object, would say that every record is missing. */
function checkLoaded(keys: unknown[], values: Values): void {
  if (typeof values?.get !== "function") fail(NAME, "the value of load", "a Map", values);
  if (keys.some((key) => values.get(key) !== undefined)) return;
  const [given] = values.keys?.() ?? [];
  const asked = keys.filter((key) => key !== undefined && key !== null);
  if (given === undefined || given === null || asked.length === 0 || asked.includes(given)) return;
  if (typeof given === "object" || asked.every((key) => typeof key !== typeof given)) {
    fail(NAME, "a key in the Map of load", `a key that load got, such as ${show(asked[0])}`, given);
  }
}
