// Writes a fixture: the tables of DBOS, as one commit of Millrace leaves them when its process dies.
// Give it a clone of that commit, with its packages installed, and the name of the fixture:
//   npx tsx test/services/dbos/formats/write.ts ../a623bdb format-1
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Durable } from "millrace/dbos";
import { startPostgres } from "../../servers.js";
import { query } from "../database.js";
import { application, rentalOf, tripOf, visaOf } from "./trip.js";

const [clone, name] = process.argv.slice(2);
if (!clone || !name) throw new Error("Give a clone and the name of the fixture");
const writtenBy = execFileSync("git", ["-C", clone, "rev-parse", "--short=7", "HEAD"], {
  encoding: "utf8",
}).trim();
const load = (file: string) => import(pathToFileURL(resolve(clone, "lib", file)).href);
const millrace = await load("index.ts");
const { durable } = await load("adapters/dbos/index.ts");

// A stack would hold the paths of the machine that runs this.
Error.stackTraceLimit = 0;

const stuckAt = [
  "trip/mid-branch/book/flight/confirm",
  "trip/mid-item/tickets/1/send/mail/ticket",
  "trip/mid-undo/tickets/0/send/mail/ticket#undo",
  "trip/dequeued/pay",
];
const stuck = new Set<string>();
const finished: string[] = [];
const { trip, Declined } = tripOf(millrace, (key) => {
  if (!stuckAt.includes(key)) return finished.push(key);
  stuck.add(key);
  return new Promise(() => {});
});

// Waits and the retry of undos came with format 3.
const visa = millrace.Workflow.create("any").waitFor ? visaOf(millrace) : undefined;
const rental = rentalOf(millrace, false);

const postgres = await startPostgres();
const app: Durable = await durable({
  ...application,
  databaseUrl: postgres.url,
  workflows: visa ? [trip, visa, rental] : [trip],
  classes: [Declined],
  queues: { trips: { globalConcurrency: 1 } },
  pollMs: 50,
});
const start = (id: string, cents: bigint, queue?: string) =>
  app.start(trip, { cents, guests: ["Ada", "Alan"] }, { id, queue });

await (await start("ok", 400n)).report();
await (await start("failed", 9000n)).report();
await start("mid-branch", 400n);
await start("mid-item", 400n);
await start("mid-undo", 9000n);
await start("dequeued", 400n, "trips");
while (stuck.size < stuckAt.length) await sleep(50);
await start("queued", 400n, "trips");
await (await start("queued-and-aborted", 400n, "trips")).abort("changed my mind");
if (visa) {
  await (await app.start(rental, {}, { id: "not-undone" })).report();
  const run = await app.start(visa, {}, { id: "waiting" });
  await run.send("stamp", "early");
  await run.send("answer", "yes", { to: ["ask", 0] });
}
// Lets the branches that are not stuck store their results.
await sleep(5000);

const tables: Record<string, unknown[]> = {};
for (const table of [
  "application_versions",
  "queues",
  "workflow_status",
  "workflow_input",
  "workflow_output",
  "operation_outputs",
  "notifications",
  "workflow_events",
  "workflow_events_history",
]) {
  const text = `SELECT to_json(stored) AS row FROM dbos.${table} stored`;
  tables[table] = (await query<{ row: unknown }>(postgres.url, text)).map(({ row }) => row);
}
const lines = (rows: unknown[]) => `[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]`;
const parts = Object.entries(tables).map(([table, rows]) => `"${table}": ${lines(rows)}`);
writeFileSync(
  new URL(`${name}.json`, import.meta.url),
  `{"writtenBy": "${writtenBy}", "finished": ${lines(finished)}, "tables": {\n${parts.join(",\n")}\n}}\n`,
);
await app.shutdown();
await postgres.stop();
process.exit();
