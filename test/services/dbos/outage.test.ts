import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { clusters } from "./cluster.js";
import { query } from "./database.js";
import { fragilePostgres, rudeProxy } from "./faults.js";

const newCluster = clusters();
const order = { workflow: "order", id: "7" } as const;
const short = { workflow: "short", id: "7" } as const;
const patiently = { timeout: 60_000 };

it("waits for Postgres to come back, repeats no step, and keeps its id", async () => {
  const postgres = await fragilePostgres();
  const { spawn, journal, letGo } = newCluster(postgres.url);
  const worker = spawn("w", { holdAt: "both/fast/two" });
  const other = spawn("other");
  await worker.ask({ do: "start", ...order });
  await other.ready;
  const reports = [worker, other].map((each) => each.ask({ do: "report", ...order }));
  const isHeld = () => journal().starts.some(({ key }) => key.endsWith("both/fast/two"));
  await vi.waitUntil(isHeld, { timeout: 30_000 });

  await postgres.stop("crash");
  letGo();
  const late = { workflow: "short", id: "late" } as const;
  const started = other.ask({ do: "start", ...late });
  await sleep(1000);
  expect(journal().starts.filter(({ key }) => key.includes("lines"))).toEqual([]);
  await postgres.start();

  for (const report of reports) expect(await report).toMatchObject({ status: "ok" });
  await started;
  expect(await other.ask({ do: "report", ...late })).toMatchObject({ status: "ok" });
  const keys = journal().starts.map(({ key }) => key);
  expect([keys.length, new Set(keys).size]).toEqual([14, 14]);
  await expect(other.ask({ do: "adopt", id: "w" })).rejects.toThrow("that of a dead process");
}, 150_000);

it("refuses to adopt during an outage, and adopts after it", async () => {
  const postgres = await fragilePostgres();
  const { spawn, journal } = newCluster(postgres.url);
  const other = spawn("other");
  await other.ready;
  const doomed = spawn("w", { dieAt: "/b" });
  doomed.ask({ do: "start", ...short }).catch(() => {});
  await doomed.died;

  await postgres.stop("crash");
  await expect(other.ask({ do: "adopt", id: "w" })).rejects.toThrow("ECONNREFUSED");
  await postgres.start();
  expect(await other.ask({ do: "state", ...short })).toBe("running");
  expect(await other.ask({ do: "adopt", id: "w" })).toBe(1);
  expect(await other.ask({ do: "report", ...short })).toMatchObject({ status: "ok" });
  expect(journal().starts.map(({ key }) => key.at(-1))).toEqual(["a", "b", "b", "c"]);
}, 150_000);

it("gives up an adopt that loses its lock, so that it cannot take a restarted process's runs", async () => {
  const { spawn, databaseUrl } = newCluster();
  const other = spawn("other");
  await other.ready;
  const doomed = spawn("w", { dieAt: "/b" });
  doomed.ask({ do: "start", ...short }).catch(() => {});
  await doomed.died;

  // The adopt waits for these rows until its connection is cut.
  const hold = "SELECT pg_sleep(60) FROM (SELECT FROM dbos.workflow_status FOR UPDATE) held";
  const holding = query(databaseUrl, hold).catch(() => {});
  const backends = (text: string, event: string, action = "pid") =>
    query(
      databaseUrl,
      `SELECT ${action} FROM pg_stat_activity
        WHERE datname = current_database() AND query LIKE $1 AND wait_event = $2`,
      [text, event],
    ).then((rows) => rows.length > 0);
  await vi.waitUntil(() => backends(hold, "PgSleep"), patiently);
  const refused = expect(other.ask({ do: "adopt", id: "w" })).rejects.toThrow("terminating");
  const cut = "pg_terminate_backend(pid)";
  await vi.waitUntil(() => backends("UPDATE%", "transactionid", cut), patiently);
  await refused;
  await backends(hold, "PgSleep", cut);
  await holding;

  expect(await other.ask({ do: "state", ...short })).toBe("running");
  expect(await spawn("w").ask({ do: "report", ...short })).toMatchObject({ status: "ok" });
}, 150_000);

it("lives when Postgres shuts down just as a connection has opened", async () => {
  const { spawn, databaseUrl } = newCluster();
  const proxy = await rudeProxy(databaseUrl);
  // With this setting, no query is sent for a new connection, and none can take its error.
  const url = `${proxy.url}?options=-c%20idle_in_transaction_session_timeout%3D60000`;
  const worker = spawn("w", { databaseUrl: url });
  await worker.ready;

  proxy.turnRude();
  const started = worker.ask({ do: "start", ...short });
  started.catch(() => {});
  await vi.waitUntil(() => proxy.turnedAway() >= 20 || !worker.isAlive(), patiently);
  proxy.turnPolite();
  await started;
  expect(await worker.ask({ do: "report", ...short })).toMatchObject({ status: "ok" });
}, 150_000);

it("starts a run whose dequeue was committed while the answer was lost", async () => {
  const { spawn, databaseUrl } = newCluster();
  const declarer = spawn("declarer", { drains: true });
  await declarer.ready;
  await declarer.kill();
  const worker = spawn("w");
  await worker.ask({ do: "start", ...short, queue: "jobs" });

  // This is what such a dequeue leaves behind.
  await query(
    databaseUrl,
    `UPDATE dbos.workflow_status SET status = 'PENDING', executor_id = 'w', started_at_epoch_ms = 1`,
  );
  await query(
    databaseUrl,
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND pid <> pg_backend_pid()`,
  );
  const drainer = spawn("drainer", { drains: true });
  expect(await drainer.ask({ do: "report", ...short })).toMatchObject({ status: "ok" });
}, 150_000);
