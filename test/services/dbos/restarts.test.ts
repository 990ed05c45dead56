import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { clusters } from "./cluster.js";
import { fragilePostgres } from "./faults.js";

const newCluster = clusters();

it("loses no process and no run while Postgres restarts twenty times under load", async () => {
  const postgres = await fragilePostgres();
  const { spawn, journal } = newCluster(postgres.url);
  const workers = ["a", "b"].map((id) => spawn(id, { drains: true }));
  await Promise.all(workers.map(({ ready }) => ready));

  const runs: { workflow: "short" | "rounds"; id: string }[] = [];
  const starting: Promise<unknown>[] = [];
  const start = (workflow: "short" | "rounds", queue?: string) => {
    const run = { workflow, id: `${runs.length}` };
    const worker = workers[runs.push(run) % 2]!;
    const order = { do: "start", ...run, input: { total: 0 }, ...(queue && { queue }) } as const;
    // A start with a queue may reject during an outage. The guide says to call it again.
    const ask = () => vi.waitFor(() => worker.ask(order), { timeout: 300_000, interval: 200 });
    starting.push(queue ? ask() : worker.ask(order));
    starting.at(-1)!.catch(() => {});
  };

  for (let restart = 0; restart < 20; restart++) {
    const before = journal().starts.length;
    for (const queue of [undefined, "jobs", "jobs"]) {
      start("short", queue);
      start("short", queue);
      start("rounds", queue);
    }
    await vi.waitUntil(() => journal().starts.length > before + 3, { timeout: 60_000 });
    await sleep(restart * 10);
    await postgres.stop(restart % 4 === 3 ? "crash" : "restart");
    await postgres.start();
    for (const worker of workers) expect(worker.isAlive(), worker.output().slice(-2000)).toBe(true);
  }

  await Promise.all(starting);
  for (const run of runs) {
    expect(await workers[0]!.ask({ do: "report", ...run }), run.id).toMatchObject({ status: "ok" });
  }
  const { starts, repeated } = journal();
  expect(repeated).toEqual([]);
  expect(new Set(starts.map(({ key }) => key)).size).toBe(20 * 3 * (3 + 3 + 9));
}, 600_000);
