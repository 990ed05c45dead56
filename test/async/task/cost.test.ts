import { Middleware, QueueFullError, Result, Task } from "millrace";
import { expect, it } from "vitest";
import { launch, succeeds, tick, useCleanClock } from "./support.js";

useCleanClock();

it("lets no cheap call pass a costly one", async () => {
  const tokens = Task.rateLimit({ limit: 10, intervalMs: 100 });
  const tasks = [3, 3, 9, 1, 0, 1].map((cost) => ({ cost, task: succeeds(1) }));
  for (const { cost, task } of tasks) {
    launch(tokens.cost(cost)(task));
    await tick(10);
  }
  expect(tokens.inspect()).toMatchObject({ available: 4, waiting: 4 });
  await tick(200);
  expect(tasks.flatMap(({ task }) => task.record.starts)).toEqual([0, 10, 110, 110, 110, 210]);
});

it("lets those behind a costly call start when it is aborted", async () => {
  const tokens = Task.rateLimit({ limit: 10, intervalMs: 100 });
  const [, costly, cheap] = [5, 10, 5].map((cost) => launch(tokens.cost(cost)(Task.ok())));
  costly!.abort();
  await tick();
  expect([cheap!.now, tokens.inspect().available]).toEqual([Result.ok(), 0]);
});

it("counts calls against maxWaiting, though some of the limit is free", async () => {
  const tokens = Task.rateLimit({ limit: 10, intervalMs: 100, maxWaiting: 1 });
  const runs = [5, 6, 1].map((cost) => launch(tokens.cost(cost)(Task.ok())));
  await tick(100);
  const full = Result.err(new QueueFullError({ maxWaiting: 1 }));
  expect(runs.map(({ now }) => now)).toEqual([Result.ok(), Result.ok(), full]);
});

it("refuses a waiting call whose cost no longer fits the limit", async () => {
  const tokens = Task.rateLimit({ limit: 10, intervalMs: 100 });
  const [, costly, cheap] = [3, 8, 1].map((cost) => launch(tokens.cost(cost)(Task.ok())));
  tokens.configure({ limit: 5 });
  await tick();
  const thrown = new RangeError("Task.rateLimit: cost must be at most the limit, 5, got 8");
  expect([costly!.now, cheap!.now]).toEqual([{ thrown }, Result.ok()]);
});

it("gives a middleware in Middleware.rateLimit", async () => {
  const quota = Middleware.rateLimit({ limit: 10, intervalMs: 100 });
  expect(await Middleware.compose([quota.cost(4), () => "served"])({})).toBe("served");
  expect(quota.inspect().available).toBe(6);
});
