import { noop } from "../../internal/abort.js";
import {
  checkAtLeast,
  checkCount,
  checkFunction,
  checkOptionalFunction,
  checkOptions,
} from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { lineageOf } from "../../internal/lineage.js";
import { notify } from "../../internal/notify.js";
import { PriorityLine } from "./priority-line.js";
import type {
  Job,
  JobOptions,
  Queue,
  QueueEvent,
  QueueOptions,
  WithSignal,
} from "./queue-types.js";
import { Watchers, watchForAwait } from "./queue-watchers.js";
import { runWork } from "./run.js";
import { Slots } from "./slots.js";
import type { AnyResult } from "./types.js";

const NAME = "Task.queue";

type WhenAwaited = Promise<void> | undefined;

/**
 * The turns of the microtask queue that a producer gets, from `ready` to its `add`. They are counted
 * because nothing signals that a producer has decided not to add.
 */
const TURNS_TO_ADD = 16;

/** How many jobs may wait before `ready` holds producers back, in a queue with no `maxWaiting`. */
const READY_BELOW = 10_000;

/**
 * Makes a job queue that accepts new jobs while it runs. Jobs start in order of priority, and then
 * in the order that they were added. By default, one job runs at a time. If a job fails or throws,
 * only that job's promise gets the failure, and the queue continues.
 *
 * A job keeps its slot until its work has ended, and a deadlock between jobs is an error, as with
 * {@link Task.limit}.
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
  let bounds = withBounds({ concurrency: 1, maxWaiting: undefined }, options);
  let { paused = false } = options;
  let added = 0;
  let busy = false;
  let offered = false;
  let previous: AnyResult | undefined;
  // Not an AbortController, which Cloudflare Workers tie to one request.
  let stopped: { reason: unknown } | undefined;

  const emit = (event: QueueEvent): void => notify(onEvent, event);
  const isIdle = (): boolean => slots.running === 0 && gate.waiting === 0;
  const idleWatchers = new Watchers(isIdle);
  const producers = new Watchers(() => stopped !== undefined || offerRoom());
  const rules = {
    concurrency: () => bounds.concurrency,
    maxWaiting: () => bounds.maxWaiting,
    isPaused: () => paused,
    onLine(): void {
      if (busy && isIdle()) {
        busy = false;
        emit({ type: "idle" });
      }
      idleWatchers.tell();
      producers.tell();
    },
  };
  const slots = new Slots(NAME, rules, new PriorityLine());
  const { gate } = slots;

  const run = async (job: Job<unknown>, index: number, signal: AbortSignal) => {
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
    }
  };
  const submit = (job: Job<unknown>, options: JobOptions, awaited: WhenAwaited) => {
    const { signal, priority = 0, wait } = options;
    const index = added++;
    if (stopped) return Promise.reject(stopped.reason);
    if (!wait && !signal?.aborted && gate.isFull()) emit({ type: "jobRefused", index });
    const entry = { weight: priority, evenIfFull: wait, awaited };
    return slots.run((own) => run(job, index, own), signal, entry);
  };

  const admit = <T>(options: JobOptions, submitJobs: (awaited: WhenAwaited) => Promise<T>) => {
    const { priority = 0, signal } = checkOptions(NAME, options);
    checkAtLeast(NAME, "priority", priority, -Infinity);
    // A job that adds a job need not await it, and only if it does can the two be in a deadlock.
    const watch = lineageOf(signal) ? watchForAwait() : undefined;
    const settle = async (): Promise<T> => {
      try {
        return await submitJobs(watch?.awaited);
      } catch (thrown) {
        // Jobs are often added and not awaited, and aborting the queue must not end the process.
        if (stopped) outcome.catch(noop);
        throw thrown;
      }
    };
    const outcome = settle();
    return watch ? watch.on(outcome) : outcome;
  };
  /** Gives room to one producer at a time: two that were told of the same place would both add. */
  const offerRoom = (): boolean => {
    if (offered || gate.isFull(1, bounds.maxWaiting ?? READY_BELOW)) return false;
    offered = true;
    (async () => {
      for (let turn = 0; turn < TURNS_TO_ADD; turn++) await undefined;
      offered = false;
      producers.tell();
    })();
    return true;
  };

  const waitIn = async (watchers: Watchers, options: WithSignal = {}): Promise<void> =>
    await watchers.wait(checkOptions(NAME, options).signal);

  return {
    add(job: Job<unknown>, options: JobOptions = {}) {
      checkFunction(NAME, "job", job);
      return admit(options, (awaited) => submit(job, options, awaited));
    },
    addAll(jobs: Iterable<Job<unknown>>, options: JobOptions = {}) {
      const list = toArray(NAME, jobs, "jobs");
      const bad = list.findIndex((job) => typeof job !== "function");
      if (bad >= 0) checkFunction(NAME, `job ${bad + 1}`, list[bad]);
      return admit(options, (awaited) =>
        Promise.all(list.map((job) => submit(job, options, awaited))),
      );
    },
    start() {
      paused = false;
      gate.advance();
    },
    pause() {
      paused = true;
    },
    abort(reason?: unknown) {
      if (stopped) return;
      stopped = { reason: AbortSignal.abort(reason).reason };
      emit({ type: "abort", reason: stopped.reason });
      slots.abortAll(stopped.reason);
      gate.advance();
    },
    idle: (options?: WithSignal) => waitIn(idleWatchers, options),
    ready: (options?: WithSignal) => waitIn(producers, options),
    inspect() {
      const status = stopped ? "aborted" : paused ? "paused" : "active";
      const { concurrency, maxWaiting = Infinity } = bounds;
      return { status, concurrency, maxWaiting, running: slots.running, waiting: gate.waiting };
    },
    configure(changes: QueueOptions<unknown>) {
      bounds = withBounds(bounds, checkOptions(NAME, changes));
      gate.advance();
    },
  };
}

function withBounds(
  bounds: { concurrency: number; maxWaiting: number | undefined },
  { concurrency = bounds.concurrency, maxWaiting = bounds.maxWaiting }: QueueOptions<unknown>,
): typeof bounds {
  checkCount(NAME, "concurrency", concurrency);
  if (maxWaiting !== undefined) checkCount(NAME, "maxWaiting", maxWaiting, 0);
  return { concurrency, maxWaiting };
}
