import { setTimeout as sleep } from "node:timers/promises";
import { DBOS } from "@dbos-inc/dbos-sdk";
import { Result, Task, TimeoutError, Workflow } from "millrace";
import { type Durable, type DurableOptions, durable } from "millrace/dbos";
import { afterAll, beforeAll, beforeEach, expect, expectTypeOf, it, vi } from "vitest";
import { Declined, hang, rowsOf } from "../../async/workflow/support.js";
import { newDatabase } from "./database.js";

let calls: string[] = [];
const note = (text: string) => () => calls.push(text);
const wait = (context: unknown, tools: Workflow.Tools) => {
  calls.push("waits");
  return hang(context, tools);
};

const count = Workflow.create<{ n: number }>("count").step("calls", note("count"));
const stuck = Workflow.create("stuck")
  .step("a", () => 1, { undo: note("undo a") })
  .parallel("p", { x: (branch) => branch.step("b", wait, { undoUnknown: note("unknown b") }) });
const split = Workflow.create("split").parallel(
  "p",
  {
    waits: (branch) => branch.step("a", () => 1, { undo: note("undo a") }).step("b", wait),
    fails: (branch) =>
      branch.try("c", async () => {
        await vi.waitUntil(() => calls.includes("waits"), { timeout: 30_000 });
        return Result.err(new Declined({ code: 5 }));
      }),
    never: (branch) => branch.step("d", note("never")),
  },
  { concurrency: 2 },
);
const odd = Workflow.create("odd").step("socket", () => ({ close() {} }), {
  undoUnknown: note("unknown"),
});
const mixed = Workflow.create<{ n: number }>("mixed/#%")
  .step("__proto__", () => ({ constructor: "\0\ud800" }))
  .step("slow", hang, {
    policy: (task) => Task.timeout(task, 5),
    recover: (error) => Result.ok(error instanceof TimeoutError),
  })
  .step("skipped", () => 1, { when: ({ n }) => n < 0 })
  .each(
    "a/b",
    () => new Set([30, 0]),
    (item) => item.parallel("p", { x: (b) => b.step("ms", (c) => sleep(c.item, c.item)) }),
    { concurrency: 2 },
  )
  .exitIf("done", () => true)
  .step("never", () => 1);
const long = Workflow.create("long").each(
  "items",
  () => Array.from({ length: 500 }, () => 0),
  (item) => item.try("a", ({ index }) => (index === 2 ? Result.err("no") : Result.ok())),
);
const starter = Workflow.create("starter").step("inner", async (_, tools): Promise<unknown> => {
  const run = await app.start(count, { n: 1 }, { id: tools.idempotencyKey });
  return (await run.report()).status;
});
const watched = Workflow.create("watched").step("a", () => 1);
const lookups: Promise<unknown>[] = [];

const options: DurableOptions = {
  name: "test",
  databaseUrl: newDatabase(),
  version: "1",
  executorId: "only",
  workflows: [count, stuck, split, odd, mixed, long, starter, watched],
  classes: [Declined],
  pollMs: 20,
  onEvent: (event) => event.workflow === "watched" && lookups.push(app.find(watched, event.runId)),
};
let app: Durable;
beforeAll(async () => {
  app = await durable(options);
}, 60_000);
afterAll(() => app.shutdown());
beforeEach(() => {
  calls = [];
});

it("reports what a run in memory does", async () => {
  const stored = await (await app.start(mixed, { n: 1 }, { id: "a/b" })).report();
  const local = await mixed.run({ n: 1 });
  expect(Object.entries(stored.context)).toEqual(Object.entries(local.context));
  expect(rowsOf(stored)).toEqual(rowsOf(local));
  expect([stored.runId, stored.statusOf("slow")]).toEqual(["a/b", "recovered"]);
  expectTypeOf(stored).toEqualTypeOf(local);
});

it("runs an id once, however often it is started", async () => {
  const runs = await Promise.all([1, 1].map((n) => app.start(count, { n }, { id: "once" })));
  await runs[0]!.report();
  runs.push(await app.start(count, { n: 2 }, { id: "once" }), (await app.find(count, "once"))!);
  for (const run of runs) expect((await run.report()).context).toEqual({ n: 1, calls: 1 });
  expect([calls, await runs[0]!.state()]).toEqual([["count"], "ended"]);
  expect(await app.find(stuck, "once")).toBeUndefined();
});

it("signals the running steps on an abort, and undoes", async () => {
  const run = await app.start(stuck, {}, { id: "1" });
  await vi.waitUntil(() => calls.includes("waits"), { timeout: 30_000 });
  await run.abort("changed my mind");
  expect(await run.report()).toMatchObject({ status: "aborted", error: "changed my mind" });
  expect(calls).toEqual(["waits", "unknown b", "undo a"]);
});

it("stops the other branches when one fails", async () => {
  const report = await (await app.start(split, {}, { id: "1" })).report();
  expect(report.error).toBeInstanceOf(Declined);
  expect([report.statusOf("p", "waits", "b"), calls]).toEqual(["aborted", ["waits", "undo a"]]);
});

it("stores nothing for the items after a failure", async () => {
  expect((await (await app.start(long, {}, { id: "1" })).report()).error).toBe("no");
  expect(await DBOS.listWorkflows({ workflowName: "long#3#branch" })).toHaveLength(3);
});

it("lets a step start another run", async () => {
  const report = await (await app.start(starter, {}, { id: "1" })).report();
  expect([report.context, calls]).toEqual([{ inner: "ok" }, ["count"]]);
});

it("keeps what a listener asks out of the run's checkpoints", async () => {
  await (await app.start(watched, {}, { id: "1" })).report();
  expect(await Promise.all(lookups)).toHaveLength(5);
  const checkpoints = await DBOS.listWorkflowSteps("test#watched/1");
  expect(checkpoints!.map(({ name }) => name)).toEqual(["a#gate", "a", "watched#gate"]);
});

it("crashes on an output that cannot be stored", async () => {
  const report = await (await app.start(odd, {}, { id: "1" })).report();
  expect([report.status, calls]).toEqual(["crashed", ["unknown"]]);
  expect(String(report.error)).toContain('"socket", in its output: value.close cannot be stored');
});

it("refuses what it cannot do", async () => {
  const id = "x";
  await expect(app.start(count, { n: 1 }, { id: "" })).rejects.toThrow("start: id must be");
  await expect(app.start(count, { n: 1 }, { id, queue: "typo" })).rejects.toThrow('got "typo"');
  const misspelt = { id, queu: "jobs" };
  await expect(app.start(count, { n: 1 }, misspelt)).rejects.toThrow('got "queu"');
  await expect(app.start(count.remove("calls"), { n: 1 }, { id })).rejects.toThrow(RangeError);
  // @ts-expect-error: n is a number
  await expect(app.start(count, { n: Symbol() }, { id })).rejects.toThrow("cannot be stored");
  await expect(app.adopt("only")).rejects.toThrow("that of another process");
  await expect(durable(options)).rejects.toThrow("already launched");
  expect(await app.find(count, id)).toBeUndefined();
});

it("leaves a queued run to a process that drains the queue", async () => {
  const draining = { ...options, queues: { jobs: {} } };
  const relaunch = async (next: DurableOptions) => {
    await app.shutdown({ waitMs: 1000 });
    await expect(app.find(count, "q")).rejects.toThrow("it has been shut down");
    app = await durable(next);
  };
  await expect(relaunch({ ...options, databaseUrl: "shop" })).rejects.toThrow("must be a URL");
  await relaunch(draining);
  await relaunch(options);
  const run = await app.start(count, { n: 1 }, { id: "q", queue: "jobs" });
  await sleep(1500);
  expect(await run.state()).toBe("queued");
  await relaunch(draining);
  expect((await (await app.find(count, "q"))!.report()).status).toBe("ok");
});
