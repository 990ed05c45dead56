import { setTimeout as sleep } from "node:timers/promises";
import { LateMessageError, Result, TimeoutError, Workflow } from "millrace";
import { expect, expectTypeOf, it, vi } from "vitest";
import { loadPg } from "../../../lib/adapters/dbos/load.js";
import { query } from "./database.js";
import { launcher, patiently, until } from "./launch.js";

const DAY = 86_400_000;
const text = (message: string) => message;

it("keeps a deadline through restarts, and goes on with a message from a later process", async () => {
  const charge = vi.fn(() => "paid");
  const order = Workflow.create("order")
    .step("payment", charge)
    .waitFor("approval", (message: { on: Date }) => message.on, { timeoutMs: 3 * DAY });
  const { launch } = launcher({ workflows: [order] });
  const started = await (await launch()).start(order, {}, { id: "7" });
  const before = await until(started, "waiting");
  expect(before.steps).toMatchObject([{ status: "ok" }, { name: "approval", status: "waiting" }]);
  expect(before.steps[1]!.until! - before.steps[1]!.startedAt).toBeCloseTo(3 * DAY, -4);

  await launch();
  const run = (await (await launch()).find(order, "7"))!;
  expect((await run.inspect()).steps[1]!.until).toBe(before.steps[1]!.until);
  expectTypeOf(run.send<"approval">)
    .parameter(1)
    .toEqualTypeOf<{ on: Date }>();
  await run.send("approval", { on: new Date(5) });
  expect((await run.report()).context).toEqual({ payment: "paid", approval: new Date(5) });
  expect(charge).toHaveBeenCalledOnce();
});

it("ends a sleep whose time passed while no process ran, and never ends one early", async () => {
  const nap = Workflow.create("nap")
    .step("from", () => Date.now())
    .sleep("short", 100)
    .sleep("long", 4000)
    .step("to", () => Date.now());
  const { launch } = launcher({ workflows: [nap] });
  const app = await launch();
  const run = await app.start(nap, {}, { id: "1" });
  await vi.waitUntil(async () => (await run.inspect()).steps[2]?.until, patiently);
  const { until: due } = (await run.inspect()).steps[2]!;
  await app.shutdown();
  await vi.waitUntil(() => Date.now() > due!, patiently);

  const later = await launch();
  const { steps } = await (await later.find(nap, "1"))!.report();
  expect(steps[2]!.startedAt).toBeLessThan(due! - 3000);
  const { context } = await (await later.start(nap, {}, { id: "2" })).report();
  expect(context.to! - context.from!).toBeGreaterThanOrEqual(4100);
});

it("reminds, times out and undoes, and then refuses the message", async () => {
  const calls: string[] = [];
  const order = Workflow.create("order")
    .step("payment", () => 1, { undo: () => calls.push("refund") })
    .waitFor("late", text, { timeoutMs: 0, recover: () => Result.ok("none") })
    .waitFor("approval", text, {
      timeoutMs: 8000,
      remindAfterMs: 1200,
      remind: () => calls.push("remind"),
    });
  const run = await (await launcher().launch({ workflows: [order] })).start(order, {}, { id: "1" });
  await vi.waitUntil(() => calls.length > 0, patiently);
  await expect(run.send("late", "x")).rejects.toThrow('the step "late" has ended');
  expect((await run.report()).error).toBeInstanceOf(TimeoutError);
  expect(calls).toEqual(["remind", "refund"]);
  await expect(run.send("approval", "x")).rejects.toBeInstanceOf(LateMessageError);
});

it("keeps early messages in order for the rounds of a loop, and drops a repeated key", async () => {
  const heard: string[] = [];
  const chat = Workflow.create("chat")
    .waitFor("open", text)
    .loop("turns", (round) => round.waitFor("line", text).step("hear", (c) => heard.push(c.line)), {
      until: ({ line }) => line === "bye",
      max: 9,
    });
  const run = await (await launcher().launch({ workflows: [chat] })).start(chat, {}, { id: "1" });
  for (const line of ["a", "b", "a", "c"]) await run.send("line", line, { idempotencyKey: line });
  await run.send("open", "", { idempotencyKey: "a" });
  await vi.waitUntil(() => heard.length === 3, patiently);
  await until(run, "waiting");
  await run.send("line", "bye", { idempotencyKey: "last" });
  expect([(await run.report()).status, heard]).toEqual(["ok", ["a", "b", "c", "bye"]]);
  await run.send("line", "bye", { idempotencyKey: "last" });
});

const review = Workflow.create("review")
  .step("draft", () => 1, { undo: () => {} })
  .parallel("sign", {
    legal: (branch) => branch.waitFor("legal", text).try("check", (c) => verdict(c.legal)),
    lines: (branch) =>
      branch.each("items", () => [0, 1, 2], Workflow.create("item").waitFor("line", text), {
        concurrency: 2,
      }),
    nap: (branch) => branch.sleep("moment", 1500),
  });
const verdict = (answer: string) => (answer === "no" ? Result.err(answer) : Result.ok(answer));
const waitingIn = ({ steps }: Workflow.Inspection) =>
  steps.filter(({ status }) => status === "waiting").map(({ path }) => path.slice(1).join("/"));

it("waits in branches and lists, and gives each message to the step that it is for", async () => {
  const { launch } = launcher({ workflows: [review] });
  const started = await (await launch()).start(review, {}, { id: "1" });
  const expected = ["legal/legal", "lines/items/0/line", "lines/items/1/line"];
  await vi.waitFor(async () => {
    expect(waitingIn(await until(started, "waiting")).sort()).toEqual(expected);
  }, patiently);

  const run = (await (await launch()).find(review, "1"))!;
  await run.send("line", "third", { to: ["sign", "lines", "items", 2] });
  await run.send("line", "second", { to: ["sign", "lines", "items", 1] });
  await run.send("legal", "yes");
  await expect(run.send("legal", "no")).rejects.toThrow('the step "legal" has ended');
  expect(waitingIn(await until(run, "waiting"))).toEqual(["lines/items/0/line"]);
  await run.send("line", "first");
  expect((await run.report()).context.sign).toMatchObject({
    legal: { check: "yes" },
    lines: { items: [{ line: "first" }, { line: "second" }, { line: "third" }] },
  });
});

it("ends all waits on an abort, and those of the other branches when one fails", async () => {
  const app = await launcher().launch({ workflows: [review] });
  const aborted = await app.start(review, {}, { id: "1" });
  const failed = await app.start(review, {}, { id: "2" });
  await Promise.all([aborted, failed].map((run) => until(run, "waiting")));
  await aborted.abort("cancelled");
  await expect(aborted.send("legal", "yes")).rejects.toThrow(/the run has (been aborted|ended)/);
  await failed.send("legal", "no");
  expect(await aborted.report()).toMatchObject({ status: "aborted", error: "cancelled" });
  const report = await failed.report();
  expect([report.status, report.error, report.steps[0]!.undo]).toEqual(["failed", "no", "ok"]);
});

it("lets either the message or the timeout win, and tells the sender which", async () => {
  const race = Workflow.create<{ at: Date }>("race").waitFor("go", text, {
    timeoutMs: ({ at }) => at,
  });
  const app = await launcher().launch({ workflows: [race] });
  const ends = await Promise.all(
    Array.from({ length: 40 }, async (_, index) => {
      const at = new Date(Date.now() + (index % 2 ? 800 : 2500));
      const run = await app.start(race, { at }, { id: `${index}` });
      await sleep(at.getTime() - Date.now() + (index - 30) * 10);
      const sent = await run.send("go", "now").then(
        () => "ok",
        (error) => (/has ended/.test(error.message) ? "failed" : error),
      );
      return [sent, (await run.report()).status];
    }),
  );
  for (const [sent, status] of ends) expect(status).toBe(sent);
});

it("frees a waiting run's slot in its queue, and keeps to the limit when the runs wake", async () => {
  let active = 0;
  let most = 0;
  const work = async () => {
    most = Math.max(most, ++active);
    await sleep(100);
    active--;
  };
  const waits = Workflow.create("waits").waitFor("go", text).step("work", work);
  const job = Workflow.create("job").parallel("only", { waits });
  const queues = { jobs: { workerConcurrency: 1, globalConcurrency: 1 } };
  const app = await launcher().launch({ workflows: [waits, job], queues });
  const runs = await Promise.all(
    ["1", "2"].flatMap((id) => [
      app.start(waits, {}, { id, queue: "jobs" }),
      app.start(job, {}, { id, queue: "jobs" }),
    ]),
  );
  for (const run of runs) await until(run, "waiting");
  await Promise.all(runs.map((run) => run.send("go", "")));
  for (const run of runs) expect((await run.report()).status).toBe("ok");
  expect(most).toBe(1);
});

it("still counts a waiting run's start against its queue's rate limit", async () => {
  const job = Workflow.create("job").sleep("day", DAY);
  const queues = { slow: { rateLimit: { limitPerPeriod: 1, periodSec: 3600 } }, free: {} };
  const app = await launcher().launch({ workflows: [job], queues });
  await until(await app.start(job, {}, { id: "1", queue: "slow" }), "waiting");
  const second = await app.start(job, {}, { id: "2", queue: "slow" });
  // Both queues are polled equally often.
  for (const id of "345") await until(await app.start(job, {}, { id, queue: "free" }), "waiting");
  expect(await second.state()).toBe("queued");
});

it("holds a waiting run in no process, and asks Postgres nothing about it", async () => {
  const { launch, databaseUrl } = launcher({ workflows: [review] });
  const { Pool } = loadPg();
  const pool = new Pool({ connectionString: databaseUrl });
  const mentions: unknown[] = [];
  pool.on("connect", (client) => {
    const ask = client.query.bind(client);
    client.query = ((...args: Parameters<typeof ask>) => {
      mentions.push(JSON.stringify(args[1]) ?? "");
      return ask(...args);
    }) as never;
  });
  const app = await launch({ dbos: { systemDatabasePool: pool } });
  await app.start(review, {}, { id: "idle" });
  const busy = "SELECT FROM dbos.workflow_status WHERE status NOT IN ('DELAYED', 'SUCCESS')";
  const napped = "SELECT FROM dbos.workflow_status WHERE status = 'SUCCESS'";
  const count = async (statement: string) => (await query(databaseUrl, statement)).length;
  await vi.waitUntil(async () => (await count(napped)) > 0 && !(await count(busy)), patiently);
  mentions.length = 0;
  await vi.waitUntil(() => mentions.length > 200, patiently);
  expect(mentions.slice(20).filter((values) => String(values).includes("idle"))).toEqual([]);
  // A run that was still in the process would hold this up beyond the test's time.
  await app.shutdown({ waitMs: DAY });
  await pool.end();
});

it("tells a listener of each finished step once, however often the run wakes", async () => {
  const events: string[] = [];
  const job = Workflow.create("job")
    .step("a", () => 1)
    .waitFor("go", text);
  const onEvent = (event: Workflow.Event) =>
    event.type !== "progress" && events.push(`${event.type} ${"name" in event ? event.name : ""}`);
  const app = await launcher().launch({ workflows: [job], onEvent });
  const run = await app.start(job, {}, { id: "1" });
  await vi.waitUntil(() => events.includes("pause "), patiently);
  await run.send("go", "");
  await run.report();
  const open = ["stepStart go", "waitStart go"];
  expect(events).toEqual([
    ...["start ", "stepStart a", "stepEnd a", ...open, "pause "],
    ...["start ", ...open, "waitEnd go", "stepEnd go", "end "],
  ]);
});
