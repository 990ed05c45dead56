import fc from "fast-check";
import { Result, Task } from "millrace";
import { expect, it, vi } from "vitest";
import { type AnyTask, call, calls, ending, simulate, stack, upTo } from "./schedules.js";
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
