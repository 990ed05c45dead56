import { randomBytes } from "node:crypto";
import { DBOS } from "@dbos-inc/dbos-sdk";
import { Result, Stream, Workflow } from "millrace";
import type { Durable } from "millrace/dbos";
import { expect, it, vi } from "vitest";
import { query } from "./database.js";
import { launcher, patiently, until } from "./launch.js";

const idsIn = async (app: Durable, filter?: Parameters<Durable["list"]>[0]) =>
  (await Stream.toArray(app.list(filter))).map(({ id }) => id);

it("lists runs by workflow and status, newest first, and a failed run not as a success", async () => {
  const job = Workflow.create<{ next?: string }>("job")
    .try("check", (c) => (c.next === "fail" ? Result.err("no") : Result.ok()))
    .sleep("day", 86_400_000, { when: (c) => c.next === "wait" });
  const other = Workflow.create("other");
  const app = await launcher().launch({ workflows: [job, other] });
  await until(await app.start(job, {}, { id: "good" }), "ok");
  await until(await app.start(job, { next: "fail" }, { id: "bad" }), "failed");
  await until(await app.start(job, { next: "wait" }, { id: "slow" }), "waiting");
  const cancelled = await app.start(job, { next: "wait" }, { id: "cancelled" });
  await until(cancelled, "waiting");
  await DBOS.cancelWorkflow("test#job/cancelled");
  await expect(cancelled.report()).rejects.toThrow("was abandoned: it was cancelled in DBOS");

  expect(await idsIn(app)).toEqual(["cancelled", "slow", "bad", "good"]);
  const statuses = ["ok", "failed", "waiting", "abandoned", "crashed"] as const;
  const found = await Promise.all(statuses.map((status) => idsIn(app, { status })));
  expect(found).toEqual([["good"], ["bad"], ["slow"], ["cancelled"], []]);
  expect(await idsIn(app, { version: "2" })).toEqual([]);
  expect(await DBOS.getWorkflowStatus("test#job/bad")).toMatchObject({
    status: "ERROR",
    error: { message: 'The run has ended as failed at the step "check"' },
  });
  const [waiting] = await Stream.toArray(app.list({ status: "waiting" }));
  expect(job.toMermaid(waiting)).toContain("waiting");
  expect(() => app.list({ status: "done" as never })).toThrow("durable.list: status must be one");

  const many = Array.from({ length: 130 }, (_, id) => `${id}`);
  await Promise.all(many.map((id) => app.start(other, {}, { id })));
  expect((await idsIn(app, { workflow: other })).sort()).toEqual(many.sort());
});

it("finds the runs whose undo failed, and runs just those undos again, in a later version", async () => {
  const calls: string[] = [];
  const tripOf = (isMended: boolean) => {
    const undo = (_: unknown, { idempotencyKey }: { idempotencyKey: string }) => {
      calls.push(idempotencyKey.slice("trip/1/".length));
      return isMended || idempotencyKey.includes("car") ? Result.ok() : Result.err("closed");
    };
    const hold = Workflow.create("hold")
      .step("seat", () => 1, { undo })
      .try("pay", () => Result.err("declined"));
    return Workflow.create("trip")
      .step("room", () => 1, { undo })
      .step("car", () => 1, { undo })
      .parallel("both", { x: (b) => b.use("flight", hold, { recover: () => Result.ok({}) }) })
      .waitFor("go", (_: null) => {})
      .try("end", () => Result.err("full"));
  };
  const { launch } = launcher();
  const broken = tripOf(false);
  const first = await (await launch({ workflows: [broken] })).start(broken, {}, { id: "1" });
  await expect(first.retryUndo()).rejects.toThrow("run.retryUndo: the run has not ended");
  await first.send("go", null);
  expect((await first.report()).undoErrors).toHaveLength(2);
  expect((await first.retryUndo()).undoErrors).toHaveLength(2);

  const changed = tripOf(true).step("more", () => 1);
  const stranger = await (await launch({ workflows: [changed], version: "2" })).find(changed, "1");
  await expect(stranger!.retryUndo()).rejects.toThrow('the step "more" is new');

  const mended = tripOf(true);
  const app = await launch({ workflows: [mended], version: "3" });
  expect(await idsIn(app, { undoFailed: true })).toEqual(["1"]);
  const run = (await app.find(mended, "1"))!;
  calls.length = 0;
  expect(await run.retryUndo()).toMatchObject({ status: "failed", error: "full", undoErrors: [] });
  expect((await run.retryUndo()).steps[0]).toMatchObject({ name: "room", undo: "ok" });
  expect(calls).toEqual(["both/x/flight/seat#undo", "room#undo"]);
  expect([(await run.report()).undoErrors, await idsIn(app, { undoFailed: true })]).toEqual([
    [],
    [],
  ]);
});

it("does not count clean restarts against maxRecoveryAttempts, nor wakes", async () => {
  const work = vi.fn(() => (work.mock.calls.length < 5 ? new Promise(() => {}) : "done"));
  const job = Workflow.create("job")
    .step("a", (): unknown => work())
    .loop("rounds", (round) => round.waitFor("go", (last: boolean) => last), {
      until: ({ go }) => go,
      max: 9,
    });
  const { launch } = launcher({ workflows: [job], maxRecoveryAttempts: 1 });
  let app = await launch();
  await app.start(job, {}, { id: "1" });
  for (let life = 1; life < 5; life++) {
    await vi.waitUntil(() => work.mock.calls.length === life, patiently);
    app = await launch();
  }
  const run = (await app.find(job, "1"))!;
  for (const last of [false, false, false, true]) {
    await until(run, "waiting");
    await run.send("go", last);
  }
  expect((await run.report()).status).toBe("ok");
});

it("says that a run has been deleted, and gives its id a fresh start", async () => {
  const job = Workflow.create<{ n: number }>("job").parallel("p", {
    x: (branch) => branch.step("seen", ({ n }) => n).waitFor("go", (_: null) => {}),
  });
  const app = await launcher().launch({ workflows: [job] });
  const run = await app.start(job, { n: 1 }, { id: "1" });
  await until(run, "waiting");
  await run.abort();
  await run.report();
  await DBOS.deleteWorkflow("test#job/1");
  for (const method of ["report", "inspect", "abort", "retryUndo"] as const) {
    await expect(run[method]()).rejects.toThrow("the run test#job/1 has been deleted");
  }

  const again = await app.start(job, { n: 2 }, { id: "1" });
  await again.send("go", null);
  expect(await again.report()).toMatchObject({ status: "ok", context: { p: { x: { seen: 2 } } } });
});

it("takes an id up to its limit, and states the limit", async () => {
  const job = Workflow.create("job").parallel("p", { x: (b) => b.waitFor("go", (_: null) => {}) });
  const app = await launcher().launch({ workflows: [job] });
  const run = await app.start(job, {}, { id: randomBytes(1000).toString("hex") });
  await run.send("go", null);
  expect((await run.report()).status).toBe("ok");
  await expect(app.start(job, {}, { id: "x".repeat(3000) })).rejects.toThrow(
    "durable.start: the length of id, once percent-encoded, must be at most 2000, got 3000",
  );
});

it("refuses to start with an inserted step or without the workflow, until the runs have ended", async () => {
  const refund = vi.fn();
  const paid = Workflow.create("order").step("payment", () => 1, { undo: refund });
  const before = paid.sleep("day", 86_400_000);
  const after = paid.step("fraud", () => 1).sleep("day", 86_400_000);
  const { launch } = launcher();
  await until(
    await (await launch({ workflows: [before] })).start(before, {}, { id: "1" }),
    "waiting",
  );
  await expect(launch({ workflows: [after] })).rejects.toThrow('the step "fraud" is new');
  await expect(launch()).rejects.toThrow("its workflow is not among workflows");

  const run = (await (await launch({ workflows: [before] })).find(before, "1"))!;
  await run.abort();
  await run.report();
  expect(refund).toHaveBeenCalledOnce();
  await launch({ workflows: [after] });
});

it("refuses tables that it does not know", async () => {
  const { launch, databaseUrl } = launcher();
  await launch();
  await query(databaseUrl, "ALTER TABLE dbos.notifications RENAME consumed TO taken");
  await expect(launch()).rejects.toThrow(/not those of DBOS 5.3. In notifications: .*"consumed"/);
});

it("works with a schema and a serializer of the user's own", async () => {
  const serializer = {
    name: () => "boxed",
    stringify: (value: unknown) => JSON.stringify({ value }),
    parse: (text?: string | null) => (text ? JSON.parse(text).value : null),
  };
  const job = Workflow.create("job")
    .parallel("p", { x: (branch) => branch.waitFor("go", (reason: string) => reason) })
    .try("end", ({ p }) => Result.err(p.x.go));
  const dbos = { serializer, systemDatabaseSchemaName: "my flows" };
  const app = await launcher().launch({ workflows: [job], dbos });
  const run = await app.start(job, {}, { id: "1" });
  await until(run, "waiting");
  await run.send("go", "no");
  expect((await until(run, "failed")).error).toBe("no");
});
