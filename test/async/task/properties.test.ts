import fc from "fast-check";
import { Result, Task } from "millrace";
import { expect, it, vi } from "vitest";
import {
  type AnyTask,
  call,
  caller,
  calls,
  ending,
  simulate,
  stack,
  upTo,
  type Wrap,
} from "./schedules.js";
import { launch, listenersOn, reason, tick, useCleanClock, watch, work } from "./support.js";

useCleanClock();

it("never exceeds a concurrency limit, under any stack of policies", async () => {
  await fc.assert(
    fc.asyncProperty(calls, stack, upTo(3), async (schedule, makers, concurrency) => {
      const slots = Task.limit(concurrency);
      let running = 0;
      let peak = 0;
      await simulate(schedule, makers, (task) =>
        slots((signal) => {
          peak = Math.max(peak, ++running);
          return task(signal).finally(() => running--);
        }),
      );
      expect(peak).toBeLessThanOrEqual(concurrency);
      expect(slots.inspect()).toEqual({ concurrency, running: 0, waiting: 0 });
    }),
  );
});

/** Counts the runs of the Tasks that `wrap` was given, for as long as they really run. */
function meter() {
  const counts = { running: 0, peak: 0 };
  const wrap: Wrap = (task) => (signal) => {
    counts.peak = Math.max(counts.peak, ++counts.running);
    return task(signal).finally(() => counts.running--);
  };
  return { counts, wrap };
}

const slotsOf: Record<string, (concurrency: number) => Wrap> = {
  limit: (concurrency) => Task.limit(concurrency),
  queue(concurrency) {
    const queue = Task.queue({ concurrency });
    return (task) => (signal) => queue.add(task, { signal });
  },
  perKey: (concurrency) => Task.perKey(() => Task.limit(concurrency))("key"),
};
const slotKind = fc.constantFrom(...Object.keys(slotsOf));

it("keeps a slot for work that ignores its signal, whatever gives up on that work", async () => {
  // Each of these runs one piece of work at a time, so the limit outside them bounds the work.
  const leaver = fc.oneof(
    upTo(40, 0).map((ms): Wrap => Task.timeout(ms)),
    upTo(40).map(
      (ms): Wrap =>
        (task) =>
          Task.race([task, work(ms, Result.ok())]),
    ),
    upTo(40).map(
      (ms): Wrap =>
        (task) =>
          Task.hedge([task, work(ms, Result.ok())], { afterMs: 5 }),
    ),
    fc.constantFrom<Wrap>(
      (task) => Task.all([task]),
      (task) => Task.share(() => task)(),
      (task) => Task.limit(1)(task),
      Task.retry({ attempts: 1 }),
    ),
  );
  const leavers = fc.array(leaver, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      calls,
      leavers,
      slotKind,
      upTo(3),
      stack,
      async (all, inside, kind, n, rest) => {
        const { counts, wrap } = meter();
        const makers = [...inside.map((each) => () => each), () => slotsOf[kind]!(n), ...rest];
        const deaf = all.map((each) => ({ ...each, deaf: true }));
        await simulate(deaf, makers, wrap);
        expect(counts.peak).toBeLessThanOrEqual(n);
      },
    ),
  );
});

it("ends every call under limits that are nested in any order, and exceeds none", async () => {
  const pool = fc.record({ kind: slotKind, concurrency: upTo(2) });
  const routes = fc.array(fc.constantFrom([0, 1], [1, 0], [0, 0], [1], [0, 1, 0]), {
    minLength: 2,
    maxLength: 4,
  });
  const isDeadlock = (thrown: unknown) => String(thrown).includes("deadlock");
  await fc.assert(
    fc.asyncProperty(calls, pool, pool, routes, stack, async (schedule, a, b, routes, between) => {
      const pools = [a, b].map(({ kind, concurrency }) => ({
        concurrency,
        slots: slotsOf[kind]!(concurrency),
        ...meter(),
      }));
      const middle = between.map((make) => make());
      let made = 0;
      const nest: Wrap = (task) =>
        routes[made++ % routes.length]!.reduce((inner, index, depth) => {
          const { slots, wrap } = pools[index]!;
          const guarded = depth === 1 ? middle.reduce((each, add) => add(each), inner) : inner;
          return slots(wrap(Task.delay(guarded, 40)));
        }, task);
      // An abort would end a deadlock, so only some calls have one.
      const patient = schedule.map((each) => (each.at % 4 ? { ...each, abortAfter: null } : each));
      await simulate(patient, [], nest, isDeadlock);
      for (const { counts, concurrency } of pools) {
        expect(counts.peak).toBeLessThanOrEqual(concurrency);
      }
    }),
  );
});

it("runs work in its caller's async context or in none, under any stack of policies", async () => {
  await fc.assert(
    fc.asyncProperty(calls, stack, async (schedule, makers) => {
      const strangers: unknown[] = [];
      let made = 0;
      await simulate(schedule, makers, (task) => {
        const owner = made++;
        return (signal) => {
          if ((caller.getStore() ?? owner) !== owner) strangers.push(caller.getStore());
          return task(signal);
        };
      });
      expect(strangers).toEqual([]);
    }),
  );
});

it("runs shared work in no caller's async context, under any stack of policies", async () => {
  const sharer = fc.constantFrom<() => Wrap>(
    () => Task.cache((task: AnyTask) => task, { key: () => "key", ttlMs: 10 }),
    () => Task.share((task: AnyTask) => task, { key: () => "key" }),
    () => {
      const load = ([task]: AnyTask[]) => Task.map(task!, (value) => new Map([[task, value]]));
      return Task.batch(load, { maxSize: 1 });
    },
  );
  await fc.assert(
    fc.asyncProperty(calls, sharer, stack, async (schedule, makeSharer, makers) => {
      const seen = new Set<unknown>([undefined]);
      await simulate(schedule, [makeSharer, ...makers], (task) => (signal) => {
        seen.add(caller.getStore());
        return task(signal);
      });
      expect([...seen]).toEqual([undefined]);
    }),
  );
});

it("never exceeds a rate, nor starts aborted work, under any stack of policies", async () => {
  await fc.assert(
    fc.asyncProperty(
      calls,
      stack,
      upTo(4),
      upTo(80),
      async (schedule, makers, limit, intervalMs) => {
        const quota = Task.rateLimit({ limit, intervalMs });
        const starts: { at: number; aborted: unknown }[] = [];
        await simulate(schedule, makers, (task) =>
          quota((signal) => {
            starts.push({ at: performance.now(), aborted: signal?.aborted });
            return task(signal);
          }),
        );
        expect(starts.filter(({ aborted }) => aborted)).toEqual([]);
        expect(starts.slice(limit).filter(({ at }, i) => at - starts[i]!.at < intervalMs)).toEqual(
          [],
        );
      },
    ),
  );
});

it("has no timer left at the moment when a Task that listens settles", async () => {
  await fc.assert(
    fc.asyncProperty(call, stack, async ({ ms, ending, abortAfter }, makers) => {
      const inner = makers.reduce<AnyTask>((task, make) => make()(task), work(ms, ending));
      const run = launch(inner);
      for (let steps = 0; run.now === "pending"; steps++) {
        if (steps === abortAfter) run.abort();
        await vi.advanceTimersToNextTimerAsync();
      }
      // Cleanup that a timeout walked away from is the user's own work, and takes 3 ms for each layer.
      await vi.advanceTimersByTimeAsync(3 * makers.length);
      expect([vi.getTimerCount(), listenersOn(run.signal)]).toEqual([0, 0]);
    }),
  );
});

const runners: Record<string, (tasks: AnyTask[], concurrency: number) => Promise<unknown>> = {
  allSettled: (tasks, concurrency) => Task.allSettled(tasks, { concurrency })().then(Result.unwrap),
  limit: (tasks, concurrency) =>
    Promise.all(tasks.map(Task.limit(concurrency)).map((run) => run())),
  queue: (tasks, concurrency) => Task.queue({ concurrency }).addAll(tasks),
};

it.each(Object.keys(runners))(
  "%s keeps order and concurrency, whatever finishes first",
  async (name) => {
    await fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.array(fc.boolean()),
        upTo(4),
        async (scheduler, oks, concurrency) => {
          const results = oks.map((ok, index) => (ok ? Result.ok(index) : Result.err(index)));
          const started: number[] = [];
          let running = 0;
          let peak = 0;
          const tasks = results.map((result, index) => async () => {
            started.push(index);
            peak = Math.max(peak, ++running);
            await scheduler.schedule(Promise.resolve());
            running--;
            return result;
          });
          expect(await scheduler.waitFor(runners[name]!(tasks, concurrency))).toEqual(results);
          expect(started).toEqual([...oks.keys()]);
          expect(peak).toBe(Math.min(concurrency, oks.length));
        },
      ),
    );
  },
);

it("all ends as its first failure does, with nothing running, wherever an abort falls", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(ending),
      upTo(4),
      async (scheduler, endings, concurrency) => {
        const controller = new AbortController();
        const failures: unknown[] = [];
        let running = 0;
        const tasks = endings.map((end) => async () => {
          running++;
          await scheduler.schedule(Promise.resolve());
          running--;
          if (end instanceof Error) failures.push({ thrown: end });
          else if (!end.ok) failures.push(end);
          if (end instanceof Error) throw end;
          return end;
        });
        const done = Task.all(tasks, { concurrency })(controller.signal).finally(() => {
          expect(running).toBe(0);
        });
        const run = watch(done);
        scheduler.schedule(Promise.resolve()).then(() => {
          if (run.now === "pending") failures.push({ thrown: reason });
          controller.abort(reason);
        });
        while (scheduler.count() > 0) {
          await tick();
          await scheduler.waitNext(1);
          await tick();
        }
        expect(run.now).toEqual(failures[0] ?? Result.ok(endings.map(() => "done")));
      },
    ),
  );
});
