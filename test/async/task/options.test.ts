import { Task } from "millrace";
import { expect, it } from "vitest";

const task = Task.ok();
const bad = "x" as never;
const until = () => true;

it.each<[() => unknown, string]>([
  [() => Task.retry({ attempts: 0 }), "RangeError: Task.retry: attempts must be at least 1, got 0"],
  [() => Task.retry({ attempts: 1.5 }), "attempts must be a whole number, got 1.5"],
  [
    () => Task.retry({ attempts: bad }),
    'TypeError: Task.retry: attempts must be a number, got "x"',
  ],
  [() => Task.retry(task, { delayMs: -1 }), "delayMs must be at least 0, got -1"],
  [() => Task.retry({ delayMs: Number.NaN }), "delayMs must be at least 0, got NaN"],
  [() => Task.retry({ factor: 0.5 }), "factor must be at least 1"],
  [() => Task.retry({ jitter: 2 }), "jitter must be at most 1"],
  [() => Task.retry({ maxDelayMs: -1 }), "maxDelayMs must be at least 0"],
  [() => Task.retry({ when: bad }), "when must be a function"],
  [() => Task.retry({ onRetry: bad }), "onRetry must be a function"],
  [() => Task.retry(3 as never), "Task.retry: options must be an object, got 3"],
  [() => Task.retry()(task() as never), "Task.retry: task must be a function, got a promise"],
  [() => Task.timeout(-1), "Task.timeout: ms must be at least 0, got -1"],
  [() => Task.timeout(task, Number.NaN), "Task.timeout: ms must be at least 0, got NaN"],
  [() => Task.timeout(1, { error: bad }), "error must be a function"],
  [() => Task.batch(bad), "Task.batch: load must be a function"],
  [() => Task.batch(() => bad, { maxSize: 0 }), "Task.batch: maxSize must be at least 1, got 0"],
  [() => Task.batch(() => bad, { maxWaitMs: -1 }), "maxWaitMs must be at least 0"],
  [() => Task.cache(bad), "Task.cache: makeTask must be a function"],
  [() => Task.cache(() => task, { ttlMs: Number.NaN }), "ttlMs must be at least 0, got NaN"],
  [() => Task.cache(() => task, { maxSize: 0 }), "Task.cache: maxSize must be at least 1"],
  [() => Task.cache(() => task, { key: bad }), "key must be a function"],
  [() => Task.perKey(bad), "Task.perKey: makePolicy must be a function"],
  [() => Task.hedge({} as never), "Task.hedge: afterMs must be a number, got undefined"],
  [() => Task.hedge({ afterMs: 1, attempts: 0 }), "attempts must be at least 1"],
  [() => Task.hedge({ afterMs: 1, attempts: Infinity }), "attempts must be finite"],
  [() => Task.hedge(task, { afterMs: 1, dispose: bad }), "dispose must be a function"],
  [() => Task.hedge([], { afterMs: 1 }), "the number of tasks must be at least 1"],
  [() => Task.hedge([task, bad], { afterMs: 1 }), "task 2 must be a function"],
  [() => Task.hedge([task], { afterMs: 1, attempts: 2 } as never), "attempts must be left out"],
  [
    () => Task.rateLimit({ limit: 5, intervalMs: 1 }).cost(6),
    "RangeError: Task.rateLimit: cost must be at most the limit, 5, got 6",
  ],
  [() => Task.rateLimit({ limit: 5, intervalMs: 1 }).cost(-1), "cost must be at least 0"],
  [() => Task.rateLimit({ limit: 5, intervalMs: 1 }).cost(0.5), "cost must be a whole number"],
  [() => Task.queue().add(task, { priority: Number.NaN }), "Task.queue: priority must be"],
  [() => Task.queue().addAll([task], { priority: bad }), "priority must be a number"],
  [() => Task.delay(-5), "Task.delay: ms must be at least 0, got -5"],
  [() => Task.limit(0), "Task.limit: concurrency must be at least 1, got 0"],
  [() => Task.limit(1, { maxWaiting: -1 }), "maxWaiting must be at least 0"],
  [() => Task.limit(1).configure({ concurrency: 0 }), "concurrency must be at least 1"],
  [() => Task.rateLimit({ limit: 0, intervalMs: 1 }), "Task.rateLimit: limit must be at least 1"],
  [() => Task.rateLimit({ limit: 1 } as never), "intervalMs must be a number, got undefined"],
  [() => Task.rateLimit({ limit: 1, intervalMs: 1 }).configure({ intervalMs: 0 }), "intervalMs"],
  [() => Task.circuitBreaker({ threshold: 0 }), "threshold must be above 0, got 0"],
  [() => Task.circuitBreaker({ threshold: 50 }), "threshold must be at most 1, got 50"],
  [() => Task.circuitBreaker({ minimumCalls: 0 }), "minimumCalls must be at least 1"],
  [() => Task.circuitBreaker({ windowMs: 0 }), "windowMs must be at least 1"],
  [() => Task.circuitBreaker().configure({ resetMs: -1 }), "resetMs must be at least 0"],
  [() => Task.circuitBreaker().restore({} as never), "state must be what inspect() returned"],
  [() => Task.all([], { concurrency: 0 }), "Task.all: concurrency must be at least 1, got 0"],
  [() => Task.all([task, task() as never]), "Task.all: task 2 must be a function, got a promise"],
  [() => Task.validate({ user: bad }), 'Task.validate: task user must be a function, got "x"'],
  [() => Task.allSettled(task as never), "tasks must be an iterable or a record, got a function"],
  [() => Task.all((async function* () {})() as never), "tasks must be a sync iterable"],
  [() => Task.race([]), "Task.race: the number of tasks must be at least 1, got 0"],
  [() => Task.firstOk([]), "Task.firstOk: the number of tasks must be at least 1"],
  [() => Task.sequence(7 as never), "Task.sequence: items must be iterable, got 7"],
  [() => Task.repeat({ times: 0 }), "Task.repeat: times must be at least 1"],
  [() => Task.repeat({ times: 1, intervalMs: -1 }), "intervalMs must be at least 0"],
  [() => Task.iterate(0, Task.ok, {} as never), "Task.iterate: times must be a number"],
  [() => Task.poll({ until, attempts: 0 }), "Task.poll: attempts must be at least 1"],
  [() => Task.poll({} as never), "Task.poll: until must be a function"],
  [() => Task.queue({ concurrency: 0 }), "Task.queue: concurrency must be at least 1"],
  [() => Task.queue().configure({ maxWaiting: -1 }), "maxWaiting must be at least 0"],
  [() => Task.queue().add(bad), "Task.queue: job must be a function"],
  [() => Task.queue().addAll([task, bad]), "Task.queue: job 2 must be a function"],
  [() => Task.try(task() as never), "Task.try: callback must be a function, got a promise"],
  [() => Task.fromCallback(() => {}, bad), "Task.fromCallback: toError must be a function"],
  [() => Task.fetch("data:,", { method: "POST" } as never), "Task.fetch: read must be a function"],
  [() => Task.fetch(7 as never, String), "input must be a string, a URL or a Request, got 7"],
  [() => Task.map(task, bad), "Task.map: callback must be a function"],
  [() => Task.match({ ok: String } as never), "Task.match: handlers.err must be a function"],
  [() => Task.finally(bad), "Task.finally: cleanup must be a function"],
  [() => Task.withResource(task, Task.ok, bad), "Task.withResource: release must be a function"],
  [() => Task.share(Task.ok, { key: bad }), "Task.share: key must be a function"],
  [
    () => Task.start(task, AbortSignal.abort() as never),
    "options must be { signal }, not the signal",
  ],
  [
    () => Task.queue().add(task, AbortSignal.abort() as never),
    "must be { signal }, not the signal",
  ],
  [() => Task.gen(bad), "Task.gen: body must be a function"],
])("%# throws when it is made", (make, message) => {
  let thrown: unknown;
  try {
    make();
  } catch (error) {
    thrown = error;
  }
  expect(String(thrown)).toContain(message);
});
