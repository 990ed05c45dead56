import { appendFileSync, existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Result, TaggedError, Workflow } from "millrace";
import { durable } from "millrace/dbos";

export interface Settings {
  databaseUrl: string;
  executorId: string;
  /** The file to which every process adds a line for whatever it does. */
  journal: string;
  version?: string;
  /** The process kills itself in the step or undo whose key ends like this. */
  dieAt?: string;
  /** Or in the step that it starts after this many others. */
  dieAfter?: number;
  /** The step whose key ends like this lasts until the test lets it go. */
  holdAt?: string;
  /** The name of the last step of "short". */
  lastStep?: string;
  drains?: boolean;
  maxRecoveryAttempts?: number;
  takeoverMs?: number;
  /** Whether it declares a schedule that ticks every second. */
  ticks?: boolean;
}

export type Order =
  | { do: "start"; workflow: keyof typeof workflows; id: string; input?: object; queue?: string }
  | { do: "report" | "abort" | "state" | "inspect"; workflow: keyof typeof workflows; id: string }
  | { do: "adopt"; id: string };

class Declined extends TaggedError("Declined")<{ code: number }> {}

const settings: Settings = JSON.parse(process.argv[2]!);
const note = (what: string, key: string, more = "") =>
  appendFileSync(settings.journal, `${what} ${key} ${settings.executorId} ${more}\n`);
let started = 0;

const work =
  (ms: number) =>
  async (context: object, { idempotencyKey: key }: { idempotencyKey: string }) => {
    note("started", key, JSON.stringify("sample" in context ? describe(context.sample) : ""));
    const dies =
      started++ === settings.dieAfter || (settings.dieAt && key.endsWith(settings.dieAt));
    if (dies) process.kill(process.pid, "SIGKILL");
    const isHeld = settings.holdAt && key.endsWith(settings.holdAt);
    while (isHeld && !existsSync(`${settings.journal}.go`)) await sleep(20);
    await sleep(ms);
    return key.split("/").slice(2).join("/");
  };

const describe = (sample: unknown) =>
  Object.values(sample as object).map((value) => `${value?.constructor.name}:${value}`);

const undo = work(0);
const start = Workflow.create<{ refuse?: boolean }>("inner");
// Equal names and unequal speeds: matched by call order alone, these results would be swapped.
const branch = (first: number, second: number) =>
  start.step("one", work(first), { undo }).step("two", work(second), { undo });

const workflows = {
  order: Workflow.create<{ refuse?: boolean }>("order")
    .step("sample", () => ({
      day: new Date(),
      luck: Math.random(),
      big: 7n,
      none: undefined,
      error: new Declined({ code: 1 }),
    }))
    .step("cart", work(0), { undo })
    .parallel("both", { slow: branch(300, 0), fast: branch(0, 100) })
    .each("lines", () => [0, 1, 2], start.step("send", work(20)), { concurrency: 2 })
    .loop("poll", start.step("ask", work(0)), { until: ({ round }) => round === 2, max: 2 })
    .step("confirm", work(0), { undo })
    .try("end", ({ refuse }) => (refuse ? Result.err(new Declined({ code: 51 })) : Result.ok())),
  short: Workflow.create("short")
    .step("a", work(10), { undo })
    .step("b", work(10), { undo, undoUnknown: undo })
    .step(settings.lastStep ?? "c", work(10)),
  rounds: Workflow.create<{ total: number }>("rounds").loop(
    "count",
    (round) =>
      round
        .parallel("both", { x: (x) => x.step("a", work(10)), y: (y) => y.step("a", work(0)) })
        .step(
          "add",
          (context, tools) => work(0)(context, tools).then(() => context.total + context.round),
          {
            replace: "total",
          },
        ),
    { until: ({ round }) => round === 3, max: 3 },
  ),
  tick: Workflow.create("tick").step("a", work(0)),
  refused: Workflow.create("refused").try(
    "charge",
    async (context, tools) => Result.err(await work(0)(context, tools)),
    { undoUnknown: undo },
  ),
};

const app = await durable({
  name: "test",
  databaseUrl: settings.databaseUrl,
  executorId: settings.executorId,
  version: settings.version ?? "1",
  workflows: Object.values(workflows),
  classes: [Declined],
  queues: settings.drains ? { jobs: { workerConcurrency: 10 } } : {},
  schedules: settings.ticks ? { often: { workflow: workflows.tick, cron: "* * * * * *" } } : {},
  pollMs: 50,
  maxRecoveryAttempts: settings.maxRecoveryAttempts,
  // Unless a test is about takeover, a dead process's runs wait for what the test does next.
  takeoverMs: settings.takeoverMs ?? 600_000,
  // These come after the checkpoint.
  onEvent(event) {
    if (event.type !== "stepEnd" && event.type !== "undoEnd") return;
    const key = [event.workflow, event.runId, ...event.path].join("/");
    note("finished", event.type === "undoEnd" ? `${key}#undo` : key);
  },
});

async function obey(order: Order) {
  if (order.do === "adopt") return app.adopt(order.id);
  const workflow = workflows[order.workflow] as typeof workflows.short;
  if (order.do !== "start") return (await app.find(workflow, order.id))![order.do]();
  const { input = {}, id, queue } = order;
  return (await app.start(workflow, input, { id, queue })).id;
}

process.on("message", ([ticket, order]: [number, Order]) =>
  obey(order).then(
    (value) => process.send!({ ticket, value }),
    (error) => process.send!({ ticket, error: String(error) }),
  ),
);
process.on("disconnect", () => process.exit());
process.send!({ ticket: 0 });
