import { link, noop, onAbort } from "../../internal/abort.js";
import {
  checkAtLeast,
  checkCount,
  checkFunction,
  checkOptionalFunction,
  checkOptions,
} from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { notify } from "../../internal/notify.js";
import { checkRunaway, Gate } from "./gate.js";
import { PriorityLine } from "./priority-line.js";
import type {
  Job,
  JobOptions,
  Queue,
  QueueEvent,
  QueueOptions,
  WithSignal,
} from "./queue-types.js";
import { Watchers } from "./queue-watchers.js";
import { runWork } from "./run.js";
import type { AnyResult } from "./types.js";

const NAME = "Task.queue";

/**
 * The turns of the microtask queue that a producer gets, from `ready` to its `add`. They are counted
 * because nothing signals that a producer has decided not to add.
 */
const TURNS_TO_ADD = 16;

/**
 * Makes a job queue that accepts new jobs while it runs. Jobs start in order of priority, and then
 * in the order that they were added. By default, one job runs at a time. If a job fails or throws,
 * only that job's promise gets the failure, and the queue continues.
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

  const emit = (event: QueueEvent): void => notify(onEvent, event);
  onAbort(stop.signal, (reason) => emit({ type: "abort", reason }));
  const isIdle = (): boolean => running === 0 && gate.waiting === 0;
  const idleWatchers = new Watchers(isIdle);
  const producers = new Watchers(() => stop.signal.aborted || offerRoom());
  const onLine = (): void => {
    if (busy && isIdle()) {
      busy = false;
      emit({ type: "idle" });
    }
    idleWatchers.tell();
    producers.tell();
  };
  const room = (): number => (paused ? 0 : bounds.concurrency - running);
  const gate = new Gate({ room, maxWaiting: () => bounds.maxWaiting, onLine }, new PriorityLine());

  const run = async (job: Job<unknown>, index: number, signal: AbortSignal, onEnd = noop) => {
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
      onEnd();
      running--;
      gate.advance();
    }
  };
  const submit = (job: Job<unknown>, { signal, priority = 0, wait }: JobOptions) => {
    const index = added++;
    const enter = (start: () => Promise<AnyResult>, endsWait: AbortSignal) => {
      if (!wait && !endsWait.aborted && gate.isFull()) emit({ type: "jobRefused", index });
      return gate.enter(start, endsWait, priority, wait);
    };
    if (signal)
      return withEither(stop.signal, signal, (own) => enter(() => run(job, index, own), own));
    // It waits on the queue's signal, and needs one of its own only when it starts.
    return enter(() => {
      const controller = new AbortController();
      return run(job, index, controller.signal, link(stop.signal, controller));
    }, stop.signal);
  };

  /** Jobs are often added and not awaited, and aborting the queue must not then end the process. */
  const admit = <T>(options: JobOptions, submitJobs: () => Promise<T>): Promise<T> => {
    const { priority = 0, wait } = checkOptions(NAME, options);
    checkAtLeast(NAME, "priority", priority, -Infinity);
    const settle = async (): Promise<T> => {
      if (wait) checkRunaway(NAME, gate.waiting - bounds.maxWaiting);
      try {
        return await submitJobs();
      } catch (thrown) {
        if (stop.signal.aborted) outcome.catch(noop);
        throw thrown;
      }
    };
    const outcome = settle();
    return outcome;
  };
  /** Gives room to one producer at a time: two that were told of the same place would both add. */
  const offerRoom = (): boolean => {
    if (offered || gate.isFull()) return false;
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
      return admit(options, () => submit(job, options));
    },
    addAll(jobs: Iterable<Job<unknown>>, options: JobOptions = {}) {
      const list = toArray(NAME, jobs, "jobs");
      const bad = list.findIndex((job) => typeof job !== "function");
      if (bad >= 0) checkFunction(NAME, `job ${bad + 1}`, list[bad]);
      return admit(options, () => Promise.all(list.map((job) => submit(job, options))));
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
    idle: (options?: WithSignal) => waitIn(idleWatchers, options),
    ready: (options?: WithSignal) => waitIn(producers, options),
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

/** Runs `work` with a signal that aborts with either of two. */
async function withEither<T>(
  first: AbortSignal,
  second: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const links = [link(first, controller), link(second, controller)];
  try {
    return await work(controller.signal);
  } finally {
    for (const unlink of links) unlink();
  }
}

function withBounds(
  bounds: { concurrency: number; maxWaiting: number },
  { concurrency = bounds.concurrency, maxWaiting = bounds.maxWaiting }: QueueOptions<unknown>,
): typeof bounds {
  checkCount(NAME, "concurrency", concurrency);
  checkCount(NAME, "maxWaiting", maxWaiting, 0);
  return { concurrency, maxWaiting };
}
