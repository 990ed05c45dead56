// Run by durable-waits.ts, with a server's address, an engine and a number of runs.
import { setTimeout as sleep } from "node:timers/promises";
import { DBOS } from "@dbos-inc/dbos-sdk";
import { Workflow } from "millrace";
import { durable } from "millrace/dbos";
import { loadPg } from "../../lib/adapters/dbos/load.js";
import type { DurableWaitsRun } from "./durable-waits.js";

const [server, engine, size] = process.argv.slice(2) as [string, DurableWaitsRun["engine"], string];
const runs = Number(size);
const databaseUrl = new URL(`/${engine}_${runs}`, server).href;
const DAY = 86_400_000;
/** As long as the interval at which each `recv` of DBOS polls. */
const IDLE_MS = 10_000;
const MESSAGES = 30;

interface Orders {
  start(id: string): Promise<unknown>;
  approve(id: string): Promise<unknown>;
}

let waiting = 0;
let shipped = () => {};

async function withMillrace(): Promise<Orders> {
  const order = Workflow.create("order")
    .step("payment", () => "paid")
    .waitFor("approval", (by: string) => by, { timeoutMs: 3 * DAY })
    .step("parcel", () => shipped());
  const onEvent = ({ type }: Workflow.Event) => type === "pause" && waiting++;
  const app = await durable({
    name: "shop",
    databaseUrl,
    version: "1",
    workflows: [order],
    onEvent,
  });
  return {
    start: (id) => app.start(order, {}, { id }),
    approve: async (id) => (await app.find(order, id))!.send("approval", "ada"),
  };
}

async function withDbos(): Promise<Orders> {
  const order = DBOS.registerWorkflow(async function order() {
    await DBOS.runStep(async () => "paid", { name: "payment" });
    waiting++;
    await DBOS.recv("approval", { timeoutSeconds: (3 * DAY) / 1000 });
    await DBOS.runStep(async () => shipped(), { name: "parcel" });
  });
  DBOS.setConfig({ name: "shop", systemDatabaseUrl: databaseUrl, logLevel: "error" });
  await DBOS.launch();
  return {
    start: (workflowID) => DBOS.startWorkflow(order, { workflowID })(),
    approve: (id) => DBOS.send(id, "ada", "approval"),
  };
}

let queries = 0;
const client = loadPg().Client.prototype;
const { query } = client;
client.query = function (this: unknown, ...args: unknown[]) {
  queries++;
  return query.apply(this, args);
};

function liveHeap(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const orders = await (engine === "millrace" ? withMillrace() : withDbos());
const heapBefore = liveHeap();
for (let id = 0; id < runs; id++) {
  while (id - waiting >= 20) await sleep(1);
  await orders.start(`${id}`);
}
while (waiting < runs) await sleep(10);
await sleep(1000);

const heapBytes = liveHeap() - heapBefore;
const idle = { queries, at: performance.now() };
await sleep(IDLE_MS);
const idleQueriesPerSecond = ((queries - idle.queries) / (performance.now() - idle.at)) * 1000;

const wakeMs: number[] = [];
for (let id = 0; id < MESSAGES; id++) {
  // Spread evenly, so that the messages do not fall into step with a poll.
  await sleep((id * 250) / MESSAGES);
  const arrival = new Promise<number>((resolve) => (shipped = () => resolve(performance.now())));
  const sentAt = performance.now();
  await orders.approve(`${id}`);
  wakeMs.push((await arrival) - sentAt);
}

const result: DurableWaitsRun = { engine, runs, heapBytes, idleQueriesPerSecond, wakeMs };
process.stdout.write(JSON.stringify(result), () => process.exit());
