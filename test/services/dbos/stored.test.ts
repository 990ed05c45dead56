import { Result, TaggedError, Workflow } from "millrace";
import { RedisUnavailableError } from "millrace/redis";
import { WorkerDiedError } from "millrace/worker";
import { expect, it, vi } from "vitest";
import { query } from "./database.js";
import { launcher } from "./launch.js";

const steps = Workflow.create("steps");
const patiently = { timeout: 30_000 };
const forever = () => new Promise<never>(() => {});

it("keeps two applications' runs with one id apart, and their aborts too", async () => {
  const notifyOf = (app: string) =>
    Workflow.create("notify").parallel("p", { x: steps.step("text", () => app) });
  const { launch } = launcher();
  for (const name of ["shop", "blog", "shop"]) {
    const notify = notifyOf(name);
    const app = await launch({ name, version: `${name}-1`, workflows: [notify] });
    const run = await app.start(notify, {}, { id: "7" });
    expect((await run.report()).context).toEqual({ p: { x: { text: name } } });
    await run.abort();
  }
});

/** Leaves a run pending in the branch "flight", and goes on with it under other branches. */
async function goOnWith(before: string[], after: string[], concurrency = Infinity) {
  const calls: string[] = [];
  const tripOf = (names: string[], isStuck: boolean) => {
    const book = (name: string) =>
      steps.step("booking", () => {
        calls.push(name);
        return isStuck && name === "flight" ? forever() : name;
      });
    const branches = Object.fromEntries(names.map((name) => [name, book(name)]));
    return Workflow.create("trip").parallel("book", branches, { concurrency });
  };
  const { launch, databaseUrl } = launcher();
  const first = tripOf(before, true);
  await (await launch({ workflows: [first] })).start(first, {}, { id: "7" });
  const ended = "SELECT FROM dbos.workflow_status WHERE status = 'SUCCESS'";
  await vi.waitUntil(
    async () => calls.includes("flight") && (await query(databaseUrl, ended)).length > 0,
    patiently,
  );
  calls.length = 0;
  const second = tripOf(after, false);
  const run = await (await launch({ workflows: [second] })).find(second, "7");
  return { report: () => run!.report(), calls };
}

it("gives each branch its own result when their order has changed", async () => {
  const { report, calls } = await goOnWith(["hotel", "flight"], ["flight", "hotel"]);
  expect(Object.entries((await report()).context.book!)).toEqual([
    ["flight", { booking: "flight" }],
    ["hotel", { booking: "hotel" }],
  ]);
  expect(calls).toEqual(["flight"]);
});

it("does so when a limit has kept a branch from starting", async () => {
  const names = ["hotel", "flight", "car"];
  const { report, calls } = await goOnWith(names, names.toReversed(), 1);
  const book = Object.fromEntries(names.map((name) => [name, { booking: name }]));
  expect([(await report()).context.book, calls]).toEqual([book, ["flight", "car"]]);
});

it("refuses to start if a branch of a run has another name now", async () => {
  await expect(goOnWith(["hotel", "flight"], ["hotel", "train"])).rejects.toThrow(
    'the step "book/flight" is gone',
  );
});

it.each([
  new WorkerDiedError({ job: "resize", cause: "memory" }),
  new RedisUnavailableError({ key: "mail", cause: "down" }),
])("gives recover a $name as an instance of its class", async (error) => {
  const failing = steps.try("work", () => Result.err(error), {
    recover: (stored) => Result.ok(stored instanceof error.constructor),
  });
  const app = await launcher().launch({ workflows: [failing] });
  const report = await (await app.start(failing, {}, { id: "1" })).report();
  expect(report.context).toEqual({ work: true });
});

it("stores an error without its class instances, and recovers from it", async () => {
  class Agent {}
  class Failed extends TaggedError("Failed")<{ agent: Agent }> {}
  const failed = () => new Failed({ agent: new Agent(), message: "no answer" });
  const pay = Workflow.create("pay")
    .try("card", () => Result.err(failed()), {
      recover: (error) =>
        Result.ok([error instanceof Failed, error._tag, error.name, error.message]),
    })
    .step("hold", () => 1, { undo: () => Result.err(failed()) })
    .try("inner", () =>
      steps
        .step("a", () => 1, { undo: () => Result.err(failed()) })
        .step("bug", () => Promise.reject(failed()))
        .task({}),
    );
  const app = await launcher().launch({ workflows: [pay], classes: [Failed] });
  const report = await (await app.start(pay, {}, { id: "1" })).report();
  expect(report).toMatchObject({
    status: "crashed",
    error: { _tag: "UndoError", cause: expect.any(Failed) },
    context: { card: [true, "Failed", "Failed", "no answer"] },
    undoErrors: [
      { path: ["inner", "a"], error: expect.any(Failed) },
      { path: ["hold"], error: expect.any(Failed) },
    ],
  });
});

it("stores an output up to the limit of depth, and crashes with undo beyond it", async () => {
  const nest = (depth: number): unknown => (depth === 0 ? 7 : [nest(depth - 1)]);
  const undo = vi.fn();
  const deep = Workflow.create<{ depth: number }>("deep")
    .step("first", () => 1, { undo })
    .each(
      "list",
      () => [0],
      (item) =>
        item.parallel("p", { x: (x) => x.step("tree", ({ depth }) => nest(depth), { undo }) }),
    )
    .parallel("later", { x: steps.step("a", () => 1, { undo }) })
    .try("end", ({ depth }) => Result.err(nest(depth)));
  const app = await launcher().launch({ workflows: [deep] });
  const runAt = async (depth: number) => {
    undo.mockClear();
    return (await app.start(deep, { depth }, { id: `${depth}` })).report();
  };
  for (const depth of [494, 497, 500]) {
    const { status, context, error } = await runAt(depth);
    expect([status, undo.mock.calls.length]).toEqual(["failed", 3]);
    const found = [context.list![0]!.p.x.tree, undo.mock.calls[1]![0].tree, error];
    expect(JSON.stringify(found)).toBe(JSON.stringify(Array(3).fill(nest(depth))));
  }
  expect([(await runAt(501)).status, undo.mock.calls.length]).toEqual(["crashed", 1]);
});

it("stores a list in the context in space that is linear in its items", async () => {
  const undone: string[] = [];
  const mailing = Workflow.create<{ rows: string[] }>("mailing")
    .each(
      "all",
      ({ rows }) => rows,
      (row) =>
        row.parallel("send", {
          mail: (mail) =>
            mail.step("at", ({ rows, item }) => rows.indexOf(item), {
              undo: ({ rows, at, item }) => rows[at] === item && undone.push(item),
            }),
        }),
      { concurrency: 8 },
    )
    .try("end", () => Result.err("no"));
  const { launch, databaseUrl } = launcher();
  const app = await launch({ workflows: [mailing], pollMs: 1000 });

  const bytesFor = async (count: number) => {
    const rows = Array.from({ length: count }, (_, index) => `${count}-${index}-`.padEnd(200, "x"));
    undone.length = 0;
    await (await app.start(mailing, { rows }, { id: `${count}` })).report();
    expect(undone.toSorted()).toEqual(rows.toSorted());
    const tables = [
      "workflow_status",
      "workflow_input",
      "workflow_output",
      "operation_outputs",
      "workflow_events",
      "workflow_events_history",
    ];
    const texts = tables.map(
      (table) => `SELECT workflow_uuid, t::text AS text FROM dbos.${table} t`,
    );
    const [sum] = await query<{ bytes: string }>(
      databaseUrl,
      `SELECT sum(length(text)) AS bytes FROM (${texts.join(" UNION ALL ")}) stored WHERE workflow_uuid ~ $1`,
      [`^test#mailing/${count}(/|$)`],
    );
    return Number(sum!.bytes);
  };
  const [few, many] = [await bytesFor(30), await bytesFor(300)];
  expect(many / few).toBeGreaterThan(9);
  expect(many / few).toBeLessThan(11);
}, 200_000);

it("gives a nested branch its whole context after a restart, and its undo too", async () => {
  const seen: unknown[] = [];
  const work = vi.fn<() => Promise<number>>().mockReturnValueOnce(forever()).mockResolvedValue(1);
  const inner = Workflow.create<{ only: string }>("inner").parallel("p", {
    x: (x) =>
      x.step("a", (context) => seen.push(context) && work(), {
        undo: (context) => seen.push(context),
      }),
  });
  const nested = Workflow.create<{ rows: string[]; only: string; none: undefined }>("nested")
    .each(
      "all",
      ({ rows }) => rows,
      (row) =>
        row.use("u", inner, { input: ({ item, rows, none }) => ({ only: item, rows, none }) }),
    )
    .try("end", () => Result.err("no"));
  const { launch } = launcher({ workflows: [nested] });
  await (await launch()).start(
    nested,
    { rows: ["tea"], only: "outer", none: undefined },
    { id: "1" },
  );
  await vi.waitUntil(() => seen.length > 0, patiently);
  await (await (await launch()).find(nested, "1"))!.report();
  const context = { only: "tea", rows: ["tea"], none: undefined };
  expect(seen).toStrictEqual([context, context, { ...context, a: 1 }]);
});
