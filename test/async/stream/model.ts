import fc from "fast-check";
import { chunk, Result, Stream, Task } from "millrace";
import { expect } from "vitest";
import { lengthen, upTo } from "./support.js";

export const BUG = new Error("bug");

/** One run: the scheduler decides when each pull and each call is answered. */
export function createWorld(scheduler: fc.Scheduler, failAt = -1) {
  const sources: { reads: number; closed: number; over: boolean }[] = [];
  const gauges: { limit: number; running: number; peak: number }[] = [];
  let answers = 0;
  const turn = async () => {
    await scheduler.schedule(Promise.resolve());
    if (answers++ === failAt) throw BUG;
  };

  const source = (items: number[]): Stream<number> => ({
    [Symbol.asyncIterator]() {
      const state = { reads: 0, closed: 0, over: false };
      sources.push(state);
      return {
        async next() {
          expect(state).toMatchObject({ closed: 0, over: false });
          await turn().catch((error) => {
            state.over = state.closed === 0;
            throw error;
          });
          // Like a generator, it answers a pending pull even if it is closed meanwhile.
          if (state.reads < items.length) return { value: items[state.reads++]! };
          state.over = state.closed === 0;
          return { done: true, value: undefined };
        },
        async return() {
          state.closed++;
          return { done: true, value: undefined };
        },
      };
    },
  });

  /** Makes a callback slow for two items in three, and counts its calls in flight. */
  const slow = <T>(limit: number, callback: (n: number) => T) => {
    const gauge = { limit, running: 0, peak: 0 };
    gauges.push(gauge);
    return (n: number) => {
      gauge.peak = Math.max(gauge.peak, gauge.running + 1);
      if (n % 3 === 0) return callback(n);
      gauge.running++;
      return turn()
        .finally(() => gauge.running--)
        .then(() => callback(n));
    };
  };
  return { source, slow, sources, gauges, failed: () => failAt >= 0 && answers > failAt };
}

export type World = ReturnType<typeof createWorld>;
interface Kind {
  stream(
    source: Stream<number>,
    world: World,
    size: number,
    options: Stream.MapOptions,
  ): Stream<number>;
  model(items: number[], size: number): number[];
}

const odd = (n: number) => n % 2 === 1;
export const sum = (items: number[]) => items.reduce((a, b) => a + b, 0);

/** Steps whose items do not depend on order or timing, and that never end early. */
export const lossless = {
  map: {
    stream: (s, w, size, options) =>
      Stream.map(
        s,
        w.slow(size, (n) => n + 1),
        options,
      ),
    model: (items) => items.map((n) => n + 1),
  },
  mapTask: {
    stream: (s, w, size, options) =>
      Stream.divert(
        Stream.mapTask(
          s,
          w.slow(size, (n) => (n % 5 ? Result.ok(n) : Result.err(n))),
          options,
        ),
        ({ error }) => w.slow(1, () => {})(error),
      ),
    model: (items) => items.filter((n) => n % 5),
  },
  flatMap: {
    stream: (s, w, size, options) =>
      Stream.flatMap(
        s,
        w.slow(size, (n) => (odd(n) ? [n, n + 1] : [])),
        options,
      ),
    model: (items) => items.flatMap((n) => (odd(n) ? [n, n + 1] : [])),
  },
  filter: {
    stream: (s, w) => Stream.filter(s, w.slow(1, odd)),
    model: (items) => items.filter(odd),
  },
  timedChunk: {
    stream: (s, _, size) => Stream.flatMap(Stream.chunk(s, size, { maxWaitMs: 2 }), (all) => all),
    model: (items) => items,
  },
  timeout: { stream: (s) => Stream.timeout(s, { idleMs: 60_000 }), model: (items) => items },
  longChain: { stream: (s) => lengthen(s), model: (items) => items },
  transform: {
    stream: (s) => Stream.through(s, () => new TransformStream<number, number>()),
    model: (items) => items,
  },
  broadcast: {
    stream(s, w, size) {
      const [fast, slow] = Stream.broadcast(s, 2, { buffer: size });
      const slowOdd = Stream.filter(slow, w.slow(1, odd));
      return Stream.merge([fast, Stream.filter(slowOdd, () => false)]);
    },
    model: (items) => items,
  },
} satisfies Record<string, Kind>;

export const kinds: Record<string, Kind> = {
  ...lossless,
  innerSources: {
    stream: (s, w, _, options) => Stream.flatMap(s, (n) => w.source(upTo(n % 4)), options),
    model: (items) => items.flatMap((n) => upTo(n % 4)),
  },
  take: {
    stream: (s, _, size) => Stream.take(s, size * 2),
    model: (items, size) => items.slice(0, size * 2),
  },
  drop: { stream: (s, _, size) => Stream.drop(s, size), model: (items, size) => items.slice(size) },
  takeWhile: {
    stream: (s, w) =>
      Stream.takeWhile(
        s,
        w.slow(1, (n) => n !== 7),
      ),
    model: (items) => items.slice(0, [...items, 7].indexOf(7)),
  },
  scan: {
    stream: (s) => Stream.scan(s, (total, n) => total + n, 0),
    model: (items) => items.map((_, i) => sum(items.slice(0, i + 1))),
  },
  chunk: {
    stream: (s, _, size) => Stream.map(Stream.chunk(s, size), sum),
    model: (items, size) => chunk(items, size).map(sum),
  },
  distinct: {
    stream: (s, w) => Stream.distinct(s, w.slow(1, odd)),
    model: (items) => items.filter((n, i) => i === 0 || odd(n) !== odd(items[i - 1]!)),
  },
  through: {
    stream: (s, w) => {
      const double = w.slow(1, (n) => n * 2);
      return Stream.map(
        Stream.through(s, () => new TransformStream<number, number>()),
        double,
      );
    },
    model: (items) => items.map((n) => n * 2),
  },
  sse: {
    stream(s) {
      const text = Stream.flatMap(s, (n) => ["da", `ta: ${n}\r`, "\n\n"]);
      return Stream.map(Stream.sse(text), ({ data }) => Number(data));
    },
    model: (items) => items,
  },
  withPolicy: { stream: (s) => Stream.withPolicy(s, Task.limit(1)), model: (items) => items },
  open: { stream: (s) => Stream.fromTask(Stream.open(s)), model: (items) => items },
  switchMap: { stream: (s) => Stream.switchMap([0], () => s), model: (items) => items },
  zip: {
    stream: (s, w) => Stream.map(Stream.zip([s, w.source(upTo(9))]), sum),
    model: (items) => items.slice(0, 9).map((n, i) => n + i),
  },
  merge: {
    stream: (s, w) => Stream.filter(Stream.merge([w.source([-1, -1]), s]), (n) => n >= 0),
    model: (items) => items,
  },
};

export const chainOf = (from: object) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...Object.keys(from)),
      size: fc.integer({ min: 1, max: 4 }),
      buffer: fc.constantFrom(undefined, 1, 3, 8),
    }),
    { minLength: 1, maxLength: 4 },
  );
type Chain = { kind: string; size: number; buffer: number | undefined }[];

export const build = (chain: Chain, source: Stream<number>, world: World, ordered = true) =>
  chain.reduce(
    (stream, { kind, size, buffer }) =>
      kinds[kind]!.stream(stream, world, size, { concurrency: size, buffer, ordered }),
    source,
  );
export const model = (chain: Chain, items: number[]) =>
  chain.reduce((all, { kind, size }) => kinds[kind]!.model(all, size), items);
