// biome-ignore-all lint/suspicious/noExplicitAny: these are the mistakes of callers without types
import { Stream } from "millrace";
import { expect, it } from "vitest";

const S: any = Stream;
const f = () => true;

it.each<[() => unknown, string]>([
  [() => S.map(f, { concurrency: 0 }), "Stream.map: concurrency must be at least 1, got 0"],
  [() => S.mapTask(f, { concurrency: Number.NaN }), "concurrency must be at least 1, got NaN"],
  [() => S.flatMap(f, { concurrency: 1.5 }), "concurrency must be a whole number, got 1.5"],
  [() => S.forEach(f, { concurrency: "8" }), 'concurrency must be a number, got "8"'],
  [() => S.map([], f, { buffer: -1 }), "buffer must be at least 1, got -1"],
  [() => S.map(f, { ordered: "no" }), 'ordered must be a boolean, got "no"'],
  [() => S.map(f, 8), "Stream.map: options must be an object, got 8"],
  [() => S.map([1]), "Stream.map: callback must be a function, got undefined"],
  [
    () => S.map(undefined, f),
    "Stream.map: source must be iterable or async iterable, got undefined",
  ],
  [() => S.map(f)(7), "source must be iterable or async iterable, got 7"],
  [
    () => S.toArray(Promise.resolve([])),
    "source must be iterable or async iterable, got a promise",
  ],
  [() => S.lines(null), "Stream.lines: source must be iterable or async iterable, got null"],
  [() => S.lines(new Response("")), "source must be a response's body or a file's stream()"],
  [() => S.lines({ maxLength: 0 }), "maxLength must be at least 1, got 0"],
  [
    () => S.lines({ encoding: "klingon" }),
    'encoding must be a label that TextDecoder knows, got "klingon"',
  ],
  [() => S.lines({ onInvalid: "skip" }), 'onInvalid must be "throw" or "replace", got "skip"'],
  [() => S.from(7), "Stream.from: source must be iterable or async iterable, got 7"],
  [() => S.take(-1), "Stream.take: count must be at least 0, got -1"],
  [() => S.drop(Number.NaN), "Stream.drop: count must be at least 0, got NaN"],
  [() => S.chunk(0), "Stream.chunk: size must be at least 1, got 0"],
  [() => S.chunk(5, { maxWaitMs: -1 }), "maxWaitMs must be at least 0, got -1"],
  [() => S.progress(f, { intervalMs: Number.NaN }), "intervalMs must be at least 0, got NaN"],
  [
    () => S.until(new AbortController()),
    "Stream.until: signal must be an AbortSignal itself, not { signal }, got an object",
  ],
  [() => S.count({ signal: true }), "Stream.count: signal must be an AbortSignal, got true"],
  [() => S.forEach(f, AbortSignal.abort()), "Stream.forEach: options must be { signal }"],
  [() => S.merge(Stream.from([])), "Stream.merge: sources must be an array, got an object"],
  [() => S.zip([[], 7]), "Stream.zip: source 2 must be iterable or async iterable, got 7"],
  [() => S.reduceBy(f, f, 0), "Stream.reduceBy: initial must be a function, got 0"],
  [() => S.channel({ buffer: 0 }), "Stream.channel: buffer must be at least 1, got 0"],
  [() => S.channel({ maxWaiting: -1 }), "maxWaiting must be at least 0, got -1"],
  [() => S.progress(f, { stallMs: 0 }), "Stream.progress: stallMs must be at least 1, got 0"],
  [() => S.sse({ maxLength: 0 }), "Stream.sse: maxLength must be at least 1, got 0"],
  [() => S.sse(new Response("")), "Stream.sse: source must be a response's body"],
  [() => S.timeout(500), "Stream.timeout: options must be an object, got 500"],
  [() => S.timeout({ ms: 500 }), "Stream.timeout: firstMs or idleMs must be given"],
  [() => S.timeout({ idleMs: -1 }), "Stream.timeout: idleMs must be at least 0, got -1"],
  [() => S.timeout({ firstMs: "1" }), 'Stream.timeout: firstMs must be a number, got "1"'],
  [() => S.debounce(), "Stream.debounce: ms must be a number, got undefined"],
  [() => S.throttle(-1), "Stream.throttle: ms must be at least 0, got -1"],
  [() => S.distinct(7), "Stream.distinct: keyOf must be a function, got 7"],
  [() => S.fromEvent(null, "a"), "target must be an EventTarget or an EventEmitter, got null"],
  [() => S.fromEvent(new EventTarget()), "Stream.fromEvent: name must be a string, got undefined"],
  [() => S.fromEvent(new EventTarget(), "a", { buffer: 0 }), "buffer must be at least 1, got 0"],
  [() => S.fromEvent(new EventTarget(), "a", { overflow: "drop" }), 'overflow must be "throw"'],
  [() => S.broadcast(0), "Stream.broadcast: count must be at least 1, got 0"],
  [() => S.broadcast([], Infinity), "Stream.broadcast: count must be finite, got Infinity"],
  [() => S.broadcast(2, { buffer: 0 }), "Stream.broadcast: buffer must be at least 1, got 0"],
  [
    () => S.through(new TransformStream()),
    "Stream.through: make must be a function, got an object",
  ],
  [
    () => S.writeTo("out.txt"),
    'Stream.writeTo: sink must be a Node or web writable, got "out.txt"',
  ],
  [() => S.writeTo([], "out.txt"), 'sink must be a Node or web writable, got "out.txt"'],
  [() => S.writeTo(new WritableStream(), { end: 0 }), "end must be a boolean, got 0"],
  [() => S.fetch(7), "Stream.fetch: input must be a string, a URL or a Request, got 7"],
  [() => S.open([], { attempts: 3 }), "Stream.open: policy must be a function, got an object"],
  [() => S.open(undefined, { toError: 7 }), "Stream.open: toError must be a function, got 7"],
  [() => S.paginate(f), "Stream.paginate: load must be a function, got undefined"],
])("a bad argument throws when the step is made: %#", (call, message) => {
  expect(call).toThrow(message);
});

it.each([
  "mapTask",
  "flatMap",
  "filter",
  "takeWhile",
  "tap",
  "scan",
  "divert",
  "progress",
  "reduce",
  "forEach",
  "countBy",
  "switchMap",
  "withPolicy",
  "fromTask",
  "reduceBy",
])("%s names a missing callback", (name) => {
  expect(() => S[name](undefined)).toThrow(new RegExp(`^Stream.${name}: \\w+ must be a function`));
});

it.each<[() => Stream<unknown>, string]>([
  [() => S.mapTask([1], () => 7), "the callback's output must be a Task or a Result, got 7"],
  [() => S.mapTask([1], () => new Response("")), "must be a Task or a Result, got an object"],
  [() => S.flatMap([1], async () => 7), "the callback's output must be iterable or async iterable"],
  [() => S.from(() => 7), "the function's output must be iterable or async iterable, got 7"],
  [() => S.switchMap([1], () => f), "the callback's output must be iterable or async iterable"],
  [() => S.through([1], () => 7), "what make returns must be a Node or web transform, got 7"],
  [() => S.withPolicy([1], () => 7), "what the policy returns must be a function, got 7"],
  [() => S.fromTask(S.open([1], () => 7)), "what the policy returns must be a function, got 7"],
  [() => S.fromTask(async () => ({ ok: true, value: 7 })), "the task's value must be iterable"],
  [() => S.divert([7], f), "Stream.divert: item 0 must be a Result, got 7"],
  [() => S.lines([7]), "Stream.lines: each chunk must be text or bytes, got 7"],
  [() => S.paginate(0, () => [1]), "a page's items must be iterable, got undefined"],
])("a bad item or output fails the stream: %#", async (make, message) => {
  await expect(Stream.count(make())).rejects.toThrow(message);
});

it("countBy refuses a key that would become [object Object]", async () => {
  await expect(S.countBy([{}], (item: unknown) => item)).rejects.toThrow(
    "the key of item 0 must be",
  );
});
