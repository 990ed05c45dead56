import { link, noop, onAbort } from "../../internal/abort.js";
import {
  checkCount,
  checkFunction,
  checkOptionalFunction,
  checkOptions,
} from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { notify } from "../../internal/notify.js";
import { Gate } from "./gate.js";
import type { Job, Queue, QueueEvent, QueueOptions, WithSignal } from "./queue-types.js";
import { runWork } from "./run.js";
import type { AnyResult } from "./types.js";

const NAME = "Task.queue";

/**
 * The turns of the microtask queue that a producer gets, from `ready` to its `add`. They are counted
 * because nothing signals that a producer has decided not to add.
 */
const TURNS_TO_ADD = 16;

/**
 * Makes a queue to which jobs can be added while it runs. They start in the order of adding, one at
 * a time by default. A job that fails or throws settles its own promise so, and the queue goes on.
 *
 * @throws RangeError if `concurrency` or `maxWaiting` is out of range.
 * @example
 * ```ts
 * const printer = Task.queue({ context: { name: "lobby" } });
 * void printer.add(Task.ok("cover"));
 * const page = printer.add((_signal, { index, context }) => Result.ok(`${context.name} ${index}`));
 * await page; // => { ok: true, value: "lobby 1" }
 * await printer.idle();
 * ```
 */
export function queue<Context = undefined>(options?: QueueOptions<Context>): Queue<Context>;
export function queue(options: QueueOptions<unknown> = {}): unknown {
  const { context, onEvent } = checkOptions(NAME, options);
  checkOptionalFunction(NAME, "onEvent", onEvent);
  let bounds = withBounds({ concurrency: 1, maxWaiting: 10_000 }, options);
  let { paused = false } = options;
  let running = 0;
  let added = 0;
  let busy = false;
  let offered = false;
  let previous: AnyResult | undefined;
  const stop = new AbortController();
  const watchers = new Set<() => void>();

  const emit = (event: QueueEvent): void => notify(onEvent, event);
  onAbort(stop.signal, (reason) => emit({ type: "abort", reason }));
  const isIdle = (): boolean => running === 0 && gate.waiting === 0;
  const tellWatchers = (): void => {
    for (const look of watchers) look();
  };
  const gate: Gate = new Gate({
    room: () => (paused ? 0 : bounds.concurrency - running),
    maxWaiting: () => bounds.maxWaiting,
    onLine() {
      if (busy && isIdle()) {
        busy = false;
        emit({ type: "idle" });
      }
      tellWatchers();
    },
  });

  const run = async (job: Job<unknown>, index: number, signal: AbortSignal) => {
    running++;
    if (!busy) {
      busy = true;
      emit({ type: "start" });
    }
    emit({ type: "jobStart", index });
    try {
      const result = await runWork(NAME, job(signal, { index, previous, context }), signal);
      previous = result;
      emit({ type: "jobEnd", index, result });
      return result;
    } catch (thrown) {
      previous = undefined;
      emit({ type: "jobThrow", index, thrown });
      throw thrown;
    } finally {
      running--;
      gate.advance();
    }
  };
  const submit = async (job: Job<unknown>, signal: AbortSignal | undefined) => {
    const index = added++;
    const controller = new AbortController();
    const links = [link(stop.signal, controller), link(signal, controller)];
    // A listener is costly, and all that wait on the queue's own signal share one.
    const endsWait = signal ? controller.signal : stop.signal;
    if (!endsWait.aborted && gate.isFull) emit({ type: "jobRefused", index });
    try {
      return await gate.enter(() => run(job, index, controller.signal), endsWait);
    } finally {
      for (const unlink of links) unlink();
    }
  };
  /** Jobs are often added and not awaited, and aborting the queue must not then end the process. */
  const quietOnAbort = <T>(promise: Promise<T>): Promise<T> => {
    const quiet: Promise<T> = promise.finally(() => {
      if (stop.signal.aborted) quiet.catch(noop);
    });
    return quiet;
  };
  /** Gives room to one producer at a time: two that were told of the same place would both add. */
  const offerRoom = (): boolean => {
    if (offered || gate.isFull) return false;
    offered = true;
    (async () => {
      for (let turn = 0; turn < TURNS_TO_ADD; turn++) await undefined;
      offered = false;
      tellWatchers();
    })();
    return true;
  };

  const waitFor = (holds: () => boolean, options: WithSignal = {}) =>
    new Promise<void>((resolve, reject) => {
      const { signal } = checkOptions(NAME, options);
      signal?.throwIfAborted();
      const end = (how: (reason?: unknown) => void, reason?: unknown): void => {
        watchers.delete(look);
        unlisten();
        how(reason);
      };
      const look = (): void => {
        if (holds()) end(resolve as () => void);
      };
      const unlisten = onAbort(signal, (reason) => end(reject, reason));
      watchers.add(look);
      look();
    });

  return {
    add(job: Job<unknown>, options: WithSignal = {}) {
      const { signal } = checkOptions(NAME, options);
      checkFunction(NAME, "job", job);
      return quietOnAbort(submit(job, signal));
    },
    addAll(jobs: Iterable<Job<unknown>>, options: WithSignal = {}) {
      const { signal } = checkOptions(NAME, options);
      const list = toArray(NAME, jobs, "jobs");
      for (const [index, job] of list.entries()) checkFunction(NAME, `job ${index + 1}`, job);
      return quietOnAbort(Promise.all(list.map((job) => submit(job, signal))));
    },
    start() {
      paused = false;
      gate.advance();
    },
    pause() {
      paused = true;
    },
    abort(reason?: unknown) {
      stop.abort(reason);
      gate.advance();
    },
    idle: (options?: WithSignal) => waitFor(isIdle, options),
    ready: (options?: WithSignal) => waitFor(() => stop.signal.aborted || offerRoom(), options),
    inspect() {
      const status = stop.signal.aborted ? "aborted" : paused ? "paused" : "active";
      return { status, ...bounds, running, waiting: gate.waiting };
    },
    configure(changes: QueueOptions<unknown>) {
      bounds = withBounds(bounds, checkOptions(NAME, changes));
      gate.advance();
    },
  };
}

function withBounds(
  bounds: { concurrency: number; maxWaiting: number },
  { concurrency = bounds.concurrency, maxWaiting = bounds.maxWaiting }: QueueOptions<unknown>,
): typeof bounds {
  checkCount(NAME, "concurrency", concurrency);
  checkCount(NAME, "maxWaiting", maxWaiting, 0);
  return { concurrency, maxWaiting };
}
