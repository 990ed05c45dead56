import { Task } from "millrace";
import { expect, it, vi } from "vitest";

const started = vi.fn(async () => ({ ok: true as const, value: 1 }));

const TASKS = {
  "Task.ok": Task.ok(1),
  "Task.err": Task.err("busy"),
  "Task.try": Task.try(started),
  "Task.from": Task.from(started),
  "Task.fetch": Task.fetch("data:,1", started),
  "Task.gen": Task.gen(function* (bind) {
    yield* bind(started);
    return started;
  }),
  "Task.map": Task.map(started, String),
  "Task.match": Task.match(started, { ok: String, err: String }),
  "Task.retry": Task.retry(started),
  "Task.timeout": Task.timeout(started, 5),
  "Task.limit": Task.limit(1)(started),
  "Task.all": Task.all([started]),
  "Task.race": Task.race([started]),
  "Task.traverse": Task.traverse([1], started),
  "Task.share": Task.share(() => started)(),
  "Task.cache": Task.cache(() => started)(),
  "Task.batch": Task.batch(() => Task.map(started, () => new Map()))("key"),
  "Task.hedge": Task.hedge([started, started], { afterMs: 5 }),
  "Task.iterate": Task.iterate(0, started, { times: 1 }),
  "Task.withResource": Task.withResource(started, started, () => {}),
};

it.each(Object.entries(TASKS))(
  "%s refuses { signal } before any work starts",
  async (name, task) => {
    const { signal } = new AbortController();
    // @ts-expect-error a Task takes the signal itself
    await expect(task({ signal })).rejects.toThrow(
      new TypeError(`${name}: signal must be an AbortSignal itself, not { signal }, got an object`),
    );
    expect(started).not.toHaveBeenCalled();
  },
);

it("refuses any other argument that is no signal", async () => {
  await expect(Task.ok(1)("7" as never)).rejects.toThrow(
    'Task.ok: signal must be an AbortSignal, got "7"',
  );
});

it("takes null for no signal", async () => {
  expect(await Task.retry(Task.ok(1))(null as never)).toEqual({ ok: true, value: 1 });
});
