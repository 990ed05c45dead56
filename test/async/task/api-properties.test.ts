import fc from "fast-check";
import { flow, Result, Task } from "millrace";
import { expect, it, vi } from "vitest";
import { type AnyTask, calls, ending, simulate, stack, upTo } from "./schedules.js";
import { launch, reason, useCleanClock, work } from "./support.js";

useCleanClock();

const visits = fc.array(
  fc.record({ at: upTo(100, 0), key: upTo(4), abortAfter: fc.option(upTo(40, 0)) }),
  { minLength: 1, maxLength: 20 },
);
type Visit = typeof visits extends fc.Arbitrary<(infer T)[]> ? T : never;

/** Runs each visit's Task on its schedule, to the end, and gives the outcomes in that order. */
async function visit(schedule: Visit[], taskOf: (key: number, index: number) => AnyTask) {
  const runs: ReturnType<typeof launch>[] = [];
  for (const [index, { at, key, abortAfter }] of schedule.entries()) {
    setTimeout(() => {
      runs[index] = launch(taskOf(key, index));
      if (abortAfter !== null) setTimeout(runs[index].abort, abortAfter);
    }, at);
  }
  await vi.runAllTimersAsync();
  return runs.map(({ now }) => now);
}

/** A caller gets its own value, or its own abort. */
function expectValues(schedule: Visit[], outcomes: unknown[], valueFor: (key: number) => unknown) {
  for (const [index, { key, abortAfter }] of schedule.entries()) {
    const allowed = [
      Result.ok(valueFor(key)),
      ...(abortAfter === null ? [] : [{ thrown: reason }]),
    ];
    expect(allowed).toContainEqual(outcomes[index]);
  }
}

it("costs never exceed the limit in any window, and start in the order of arrival", async () => {
  await fc.assert(
    fc.asyncProperty(visits, upTo(8, 4), upTo(60), async (schedule, limit, intervalMs) => {
      const tokens = Task.rateLimit({ limit, intervalMs });
      const starts: { at: number; cost: number; arrival: number }[] = [];
      let arrivals = 0;
      const outcomes = await visit(schedule, (cost) => {
        const arrival = arrivals++;
        return tokens.cost(cost)(async () => {
          starts.push({ at: performance.now(), cost, arrival });
          return Result.ok(cost);
        });
      });
      expectValues(schedule, outcomes, (cost) => cost);
      expect(starts).toEqual(starts.toSorted((a, b) => a.arrival - b.arrival));
      for (const { at: from } of starts) {
        const inWindow = starts.filter(({ at }) => at >= from && at < from + intervalMs);
        expect(inWindow.reduce((sum, { cost }) => sum + cost, 0)).toBeLessThanOrEqual(limit);
      }
    }),
  );
});

it("perKey starts each call when a policy that is never forgotten would", async () => {
  await fc.assert(
    fc.asyncProperty(
      visits,
      upTo(3),
      upTo(60),
      upTo(30),
      async (schedule, limit, intervalMs, ms) => {
        const make = () =>
          flow(Task.rateLimit({ limit, intervalMs }), Task.limit(2), Task.timeout(1000));
        const startsUnder = async (policyOf: (key: number) => Task.Policy<unknown>) => {
          const tasks = schedule.map(() => work(ms, Result.ok(), { deaf: true }));
          await visit(schedule, (key, index) => policyOf(key)(tasks[index]!));
          return tasks.map(({ record }) => record.starts);
        };
        const kept = Array.from({ length: 5 }, make);
        expect(await startsUnder(Task.perKey(make))).toEqual(
          await startsUnder((key) => kept[key]!),
        );
      },
    ),
  );
});

it("perKey never exceeds a key's limit and ends with no key, under any stack of policies", async () => {
  await fc.assert(
    fc.asyncProperty(calls, stack, async (schedule, makers) => {
      const perKey = Task.perKey(() => Task.limit(1));
      const running = [0, 0];
      let [made, peak] = [0, 0];
      await simulate(schedule, makers, (task) => {
        const key = made++ % 2;
        return perKey(key)((signal) => {
          peak = Math.max(peak, ++running[key]!);
          return task(signal).finally(() => running[key]!--);
        });
      });
      expect(peak).toBeLessThanOrEqual(1);
      expect(perKey.inspect()).toEqual({ keys: 0 });
    }),
  );
});

it("batch gives each caller its value, from loads within maxSize that repeat no key", async () => {
  await fc.assert(
    fc.asyncProperty(
      visits,
      upTo(4),
      upTo(30),
      upTo(30),
      async (schedule, maxSize, maxWaitMs, ms) => {
        const loads: number[][] = [];
        const load = Task.batch(
          (keys: number[]) => {
            loads.push(keys);
            return work(ms, Result.ok(new Map(keys.map((key) => [key, -key]))));
          },
          { maxSize, maxWaitMs },
        );
        expectValues(schedule, await visit(schedule, (key) => load(key)), (key) => -key);
        for (const keys of loads) {
          expect(keys).toEqual([...new Set(keys)].slice(0, maxSize));
          expect(keys).not.toEqual([]);
        }
        expect(loads.flat().length).toBeLessThanOrEqual(schedule.length);
      },
    ),
  );
});

it("cache has one run in flight for a key until a caller gives up, and never gives a value older than ttlMs", async () => {
  await fc.assert(
    fc.asyncProperty(visits, upTo(50), upTo(3), upTo(30), async (schedule, ttlMs, maxSize, ms) => {
      const tasks = Array.from({ length: 5 }, (_, key) => work(ms, Result.ok(key)));
      const stamp = (key: number) =>
        Task.map(tasks[key]!, (key) => ({ key, at: performance.now() }));
      const load = Task.cache(stamp, { ttlMs, maxSize });
      const outcomes = await visit(schedule, (key) =>
        Task.map(load(key), ({ key, at }) => (performance.now() - at < ttlMs ? key : "stale")),
      );
      expectValues(schedule, outcomes, (key) => key);
      for (const [key, { record }] of tasks.entries()) {
        const gaveUp = schedule.filter(
          (visit, i) => visit.key === key && !Result.isResult(outcomes[i]),
        );
        expect(record.peak).toBeLessThanOrEqual(1 + gaveUp.length);
      }
    }),
  );
});

it("hedge either answers with each success or disposes of it, once", async () => {
  const attempt = fc.record({ ms: upTo(60, 0), ending, deaf: fc.boolean() });
  const attempts = fc.array(attempt, { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(
      attempts,
      upTo(30, 0),
      fc.option(upTo(80, 0)),
      fc.boolean(),
      async (plans, afterMs, abortAfter, wait) => {
        const opened: number[] = [];
        const closed: unknown[] = [];
        const tasks = plans.map(({ ms, ending, deaf }, id) =>
          Task.map(work(ms, ending, { deaf }), () => {
            opened.push(id);
            return id;
          }),
        );
        const hedged = Task.hedge(tasks, { afterMs, wait, dispose: (id) => closed.push(id) });
        const [outcome] = await visit([{ at: 0, key: 0, abortAfter }], () => hedged);
        expect(outcome).not.toBe("pending");
        const answer = Result.isResult(outcome) && outcome.ok ? [outcome.value] : [];
        expect([...answer, ...closed]).toEqual(opened);
        if (Result.isResult(outcome) && !outcome.ok) expect(opened).toEqual([]);
      },
    ),
  );
});

it("a queue starts the waiting job with the highest priority, and refuses none that may wait", async () => {
  await fc.assert(
    fc.asyncProperty(
      visits,
      upTo(3),
      upTo(3, 0),
      upTo(30),
      async (schedule, concurrency, maxWaiting, ms) => {
        const queue = Task.queue({ concurrency, maxWaiting });
        const task = work(ms, Result.ok());
        const waiting = new Set<{ priority: number; signal: AbortSignal | undefined }>();
        const outcomes = await visit(schedule, (priority) => (signal) => {
          const me = { priority, signal };
          waiting.add(me);
          const job = () => {
            const live = [...waiting].filter(({ signal }) => !signal?.aborted);
            expect(live.toSorted((a, b) => b.priority - a.priority)[0]).toBe(me);
            waiting.delete(me);
            return task;
          };
          return queue.add(job, { priority, signal, wait: true });
        });
        expectValues(schedule, outcomes, () => undefined);
        expect(task.record.peak).toBeLessThanOrEqual(concurrency);
        expect(queue.inspect()).toMatchObject({ running: 0, waiting: 0 });
      },
    ),
  );
});
