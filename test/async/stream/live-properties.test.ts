import { EventEmitter } from "node:events";
import { Transform, Writable } from "node:stream";
import fc from "fast-check";
import { flow, HttpError, Result, Stream, Task, TimeoutError } from "millrace";
import { expect, it } from "vitest";
import { BUG, createWorld, type World } from "./model.js";
import { run } from "./scheduled.js";
import { upTo, useCleanClock } from "./support.js";

useCleanClock();

const BUSY = new HttpError({ status: 503 });

/** A schedule, and how the run is disturbed on it. */
const trouble = fc.record({
  scheduler: fc.scheduler(),
  kind: fc.constantFrom("none", "none", "abort", "stop", "bug"),
  at: fc.nat(25),
});
type Trouble = typeof trouble extends fc.Arbitrary<infer T> ? T : never;

/** Runs a stream. `run` checks the limits, the closing of each source, the timers and listeners. */
async function disturbed(
  { scheduler, kind, at }: Trouble,
  make: (world: World, stop: AbortSignal) => Stream<number>,
  mayThrow: unknown[] = [],
) {
  const world = createWorld(scheduler, kind === "bug" ? at : -1);
  const controller = new AbortController();
  const stop = kind === "stop" ? controller.signal : new AbortController().signal;
  const result = await run(scheduler, world, Stream.until(make(world, stop), stop), controller, {
    abortAt: kind === "abort" || kind === "stop" ? at : -1,
    hard: kind === "abort",
  });
  const disturbance = { abort: ["enough"], bug: [BUG] }[kind as string] ?? [];
  if (result.state === "rejected")
    expect([...disturbance, ...mayThrow]).toContainEqual(result.error);
  return { ...result, isWhole: result.state === "resolved" && kind === "none" };
}

const expectRising = (items: number[]) =>
  expect(items).toEqual([...new Set(items)].sort((a, b) => a - b));

it("debounce, throttle and switchMap keep the order, repeat nothing and end on the last item", async () => {
  const steps = {
    debounce: (source: Stream<number>, ms: number) => Stream.debounce(source, ms),
    throttle: (source: Stream<number>, ms: number) => Stream.throttle(source, ms),
    switchMap: (source: Stream<number>, _: number, world: World) =>
      Stream.switchMap(
        source,
        world.slow(Infinity, (n) => world.source([n])),
      ),
  };
  const chains = fc.array(fc.tuple(fc.constantFrom(...Object.values(steps)), fc.nat(4)), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(trouble, chains, async (how, chain) => {
      const { items, isWhole } = await disturbed(how, (world) =>
        chain.reduce((stream, [step, ms]) => step(stream, ms, world), world.source(upTo(10))),
      );
      expectRising(items);
      if (isWhole) expect(items.at(-1)).toBe(9);
    }),
  );
});

/** Each run fails where `plan` says, and otherwise gives 0 to 4. */
function flaky(world: World, plan: number[]) {
  let runs = 0;
  return Stream.from(() => {
    const failAt = plan[runs++];
    return Stream.tap(world.source(upTo(5)), (n) => {
      if (n === failAt) throw BUSY;
    });
  });
}
const plans = fc.array(fc.constantFrom(0, 0, 2, 9), { maxLength: 6 });

it("under any policies over its opening, no item comes twice and no attempt stays open", async () => {
  const policies: (() => Task.Policy<unknown>)[] = [
    () => Task.retry({ attempts: 2, delayMs: 1, jitter: 0 }),
    () => Task.timeout(3),
    () => Task.hedge({ afterMs: 1 }),
    () => Task.hedge({ afterMs: 0, wait: false }),
    () => Task.limit(1),
    () => ((task) => Task.race([task, task])) as Task.Policy,
    // It throws every second success away.
    () => {
      let calls = 0;
      return Task.flatMap((opened) =>
        calls++ % 2 ? Result.ok(opened) : Result.err(BUSY),
      ) as Task.Policy;
    },
  ];
  const stacks = fc.array(fc.constantFrom(...policies), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(trouble, stacks, plans, async (how, stack, plan) => {
      const { items, isWhole } = await disturbed(
        how,
        (world) =>
          Stream.fromTask(
            Stream.open(flaky(world, plan), (attempt) =>
              stack.reduce<Task<Stream<number>, unknown>>((task, make) => make()(task), attempt),
            ),
          ),
        [BUSY, new TimeoutError({ ms: 3 })],
      );
      expect(items).toEqual(upTo(isWhole ? 5 : items.length));
    }),
    { numRuns: 200 },
  );
});

it("streams under one limit never exceed it, and give every slot back", async () => {
  await fc.assert(
    fc.asyncProperty(trouble, fc.integer({ min: 1, max: 3 }), plans, async (how, slots, plan) => {
      const limit = Task.limit(slots);
      const policy = flow(limit, Task.retry({ delayMs: 1, jitter: 0 }), Task.circuitBreaker());
      let mostOpen = 0;
      const { items, isWhole } = await disturbed(
        how,
        (world) => {
          const source = Stream.tap(flaky(world, plan), () => {
            const open = world.sources.filter(({ closed, over }) => !closed && !over);
            mostOpen = Math.max(mostOpen, open.length);
          });
          const guarded = Stream.take(Stream.withPolicy(source, policy), 4);
          return Stream.merge(upTo(4).map((i) => Stream.map(guarded, (n) => i * 4 + n)));
        },
        [BUSY],
      );
      expect(mostOpen).toBeLessThanOrEqual(slots);
      expect(limit.inspect()).toMatchObject({ running: 0, waiting: 0 });
      expect(new Set(items).size).toBe(isWhole ? 16 : items.length);
    }),
  );
});

it("a timeout ends a stream cleanly at any moment", async () => {
  await fc.assert(
    fc.asyncProperty(trouble, fc.nat(3), async (how, idleMs) => {
      const { items, isWhole } = await disturbed(
        how,
        (world) => {
          const noise = Stream.filter(world.source(upTo(9)), () => false);
          return Stream.merge([Stream.timeout(world.source(upTo(6)), { idleMs }), noise]);
        },
        [new TimeoutError({ ms: idleMs })],
      );
      expect(items).toEqual(upTo(isWhole ? 6 : items.length));
    }),
  );
});

it("each reader of a broadcast gets a start of the source, and none is further ahead than the buffer", async () => {
  const counts = fc.array(fc.nat(12), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(
      trouble,
      counts,
      fc.integer({ min: 1, max: 3 }),
      async (how, wanted, buffer) => {
        const seen = wanted.map((): number[] => []);
        let lead = 0;
        const { isWhole } = await disturbed(how, (world) => {
          const readers = Stream.broadcast(world.source(upTo(10)), wanted.length, { buffer });
          const note = (i: number) => (n: number) => {
            lead = Math.max(lead, world.sources[0]!.reads - seen[i]!.push(n));
          };
          return Stream.merge(
            readers.map((reader, i) =>
              Stream.tap(
                Stream.tap(Stream.take(reader, wanted[i]!), note(i)),
                world.slow(1, String),
              ),
            ),
          );
        });
        expect(lead).toBeLessThanOrEqual(buffer);
        expect(seen).toEqual(
          seen.map((items, i) => upTo(isWhole ? Math.min(wanted[i]!, 10) : items.length)),
        );
      },
    ),
  );
});

it("through and writeTo keep the order, and leave no Node stream open", async () => {
  await fc.assert(
    fc.asyncProperty(trouble, fc.integer({ min: 1, max: 3 }), async (how, highWaterMark) => {
      const written: number[] = [];
      const options = { objectMode: true, highWaterMark };
      const made: Writable[] = [];
      /** Not through `world.slow`: a Node stream that is destroyed does not wait for its callback. */
      const later = (done: () => void) => void how.scheduler.schedule(Promise.resolve()).then(done);
      const { isWhole } = await disturbed(how, (world, stop) =>
        Stream.from(async ({ signal }) => {
          const transform = new Transform({
            ...options,
            transform: (n, _, done) => later(() => done(null, n)),
          });
          const sink = new Writable({
            ...options,
            write(n, _, done) {
              written.push(n);
              later(() => done());
            },
          });
          made.push(transform, sink);
          const source = Stream.through(world.source(upTo(8)), () => transform);
          await Stream.writeTo(Stream.until(source, stop), sink, { signal });
          return [];
        }),
      );
      expect(written).toEqual(upTo(isWhole ? 8 : written.length));
      expect(made.filter(({ destroyed }) => !destroyed)).toEqual([]);
    }),
  );
});

it("fromEvent gives its events in order, and leaves no listener", async () => {
  await fc.assert(
    fc.asyncProperty(trouble, fc.integer({ min: 1, max: 3 }), async (how, buffer) => {
      const emitter = new EventEmitter();
      const { items } = await disturbed(how, (world) => {
        const events = Stream.fromEvent<number>(emitter, "tick", {
          buffer,
          overflow: "dropOldest",
        });
        const emitting = Stream.filter(world.source(upTo(10)), (n) => {
          emitter.emit("tick", n);
          return false;
        });
        return Stream.merge([Stream.takeWhile(events, (n) => n < 9), emitting]);
      });
      expectRising(items);
      expect(emitter.eventNames()).toEqual([]);
    }),
  );
});

it("work that ignores the abort of a timeout keeps its slot, and the stream still ends", async () => {
  type Guard = (
    world: World,
    work: (n: number) => Promise<unknown>,
    slots: number,
  ) => Stream<number>;
  const guards: Guard[] = [
    (world, work, concurrency) =>
      Stream.map(
        Stream.mapTask(
          world.source(upTo(8)),
          (n) =>
            Task.timeout(
              Task.try(() => work(n)),
              1,
            ),
          { concurrency },
        ),
        (_, { index }) => index,
      ),
    (world, work, slots) => {
      const limit = Task.limit(slots);
      const attempt = (n: number, { signal }: Stream.Context) => {
        const stream = Stream.withPolicy(
          Stream.timeout(Stream.map([n], work), { firstMs: 1 }),
          limit,
        );
        return Stream.count(stream, { signal }).then(
          () => n,
          () => n,
        );
      };
      return Stream.map(world.source(upTo(8)), attempt, { concurrency: 4 });
    },
  ];
  const slots = fc.integer({ min: 1, max: 3 });
  await fc.assert(
    fc.asyncProperty(trouble, fc.constantFrom(...guards), slots, async (how, guard, slots) => {
      let running = 0;
      let peak = 0;
      const work = async () => {
        peak = Math.max(peak, ++running);
        await how.scheduler.schedule(Promise.resolve());
        running--;
      };
      const { items, isWhole } = await disturbed(how, (world) => guard(world, work, slots));
      expect(peak).toBeLessThanOrEqual(slots);
      expect(items).toEqual(upTo(isWhole ? 8 : items.length));
    }),
  );
});
