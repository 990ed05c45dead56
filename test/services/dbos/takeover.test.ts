import { expect, it, vi } from "vitest";
import { clusters } from "./cluster.js";
import { fragilePostgres } from "./faults.js";
import { patiently } from "./launch.js";

const newCluster = clusters();
const order = { workflow: "order", id: "7" } as const;
const short = { workflow: "short", id: "7" } as const;

it("takes a killed process's run over by itself, with its branches", async () => {
  const { spawn, journal } = newCluster();
  const doomed = spawn("doomed", { dieAt: "both/fast/two" });
  doomed.ask({ do: "start", ...order }).catch(() => {});
  await doomed.died;
  const [one] = ["x", "y"].map((id) => spawn(id, { takeoverMs: 1000 }));
  expect(await one!.ask({ do: "report", ...order })).toMatchObject({ status: "ok" });
  expect(journal().repeated).toEqual([]);
}, 150_000);

it("takes nothing from a healthy process, after an outage longer than takeoverMs", async () => {
  const takeoverMs = 5000;
  const postgres = await fragilePostgres();
  const { spawn, journal, letGo } = newCluster(postgres.url);
  const [busy, watcher] = [spawn("busy", { holdAt: "7/b" }), spawn("watcher", { takeoverMs })];
  await Promise.all([busy.ask({ do: "start", ...short }), watcher.ready]);
  await vi.waitUntil(() => journal().starts.length === 2, patiently);
  // This one's run shows when the watcher has had the time to take runs over.
  const doomed = spawn("doomed", { holdAt: "8/b" });
  await doomed.ask({ do: "start", ...short, id: "8" });
  await vi.waitUntil(() => journal().starts.length === 4, patiently);

  await postgres.stop("crash");
  await doomed.kill();
  const back = Date.now() + takeoverMs;
  await vi.waitUntil(() => Date.now() > back, patiently);
  // The watcher is the first to be back, and sees no lock of the busy process.
  busy.freeze();
  await postgres.start();
  await watcher.ask({ do: "state", ...short });
  busy.thaw();

  const report = await watcher.ask({ do: "report", ...short, id: "8" });
  letGo();
  expect([report, await watcher.ask({ do: "report", ...short })]).toMatchObject([
    { status: "ok" },
    { status: "ok" },
  ]);
  const starts = journal().starts.filter(({ key }) => key.startsWith("short/7/"));
  expect(starts.map(({ executor }) => executor)).toEqual(["busy", "busy", "busy"]);
}, 150_000);

it("leaves a run alone in a process that has other steps under the same version", async () => {
  const { spawn } = newCluster();
  const careless = spawn("careless", { lastStep: "d", takeoverMs: 500 });
  await careless.ready;
  const doomed = spawn("doomed", { dieAt: "/c" });
  doomed.ask({ do: "start", ...short }).catch(() => {});
  await doomed.died;
  await vi.waitUntil(() => careless.output().includes("began with other steps"), patiently);
  await careless.kill();
  const report = await spawn("faithful", { takeoverMs: 500 }).ask({ do: "report", ...short });
  expect(report).toMatchObject({ status: "ok", context: { c: "c" } });
}, 150_000);
