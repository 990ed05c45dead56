import { expect, it, vi } from "vitest";
import { clusters } from "./cluster.js";
import { query } from "./database.js";

const newCluster = clusters();
const short = { workflow: "short", id: "7" } as const;

it("lets nobody take a living process's id or runs, and a dead one's only once", async () => {
  const { spawn, journal, letGo } = newCluster();
  // These three also launch at once, on a database that does not exist yet.
  const first = spawn("w", { holdAt: "/b" });
  const others = [spawn("x"), spawn("y")];
  await first.ask({ do: "start", ...short });
  await vi.waitUntil(() => journal().starts.length === 2, { timeout: 30_000 });

  await Promise.all([
    expect(spawn("w").ready).rejects.toThrow("executorId must be one that no living process has"),
    expect(others[0]!.ask({ do: "adopt", id: "w" })).rejects.toThrow("that of a dead process"),
  ]);
  expect(journal().starts).toHaveLength(2);

  await first.kill();
  letGo();
  const adopted = await Promise.all(others.map((other) => other.ask({ do: "adopt", id: "w" })));
  expect(adopted.sort()).toEqual([0, 1]);
  expect(await others[0]!.ask({ do: "report", ...short })).toMatchObject({ status: "ok" });
  expect(journal().starts.map(({ key }) => key.at(-1))).toEqual(["a", "b", "b", "c"]);
});

it("stores nothing more from a frozen process that wakes after it was adopted", async () => {
  const { spawn, journal, letGo, databaseUrl } = newCluster();
  const order = { workflow: "order", id: "7" } as const;
  const frozen = spawn("w", { holdAt: "both/slow/two" });
  await frozen.ask({ do: "start", ...order });
  const ownReport = frozen.ask({ do: "report", ...order });
  const isHeld = () => journal().starts.some(({ key }) => key.endsWith("both/slow/two"));
  await vi.waitUntil(isHeld, { timeout: 30_000 });
  frozen.freeze();

  // Its machine keeps the connections open, so it counts as living until they are cut.
  await query(
    databaseUrl,
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE datname = current_database() AND pid <> pg_backend_pid()`,
  );
  const other = spawn("other");
  expect(await other.ask({ do: "adopt", id: "w" })).toBe(1);
  const report = await other.ask({ do: "report", ...order });
  expect(report).toMatchObject({ status: "ok" });
  const before = journal().starts;

  letGo();
  frozen.thaw();
  expect(await ownReport).toEqual(report);
  expect(journal().starts).toEqual(before);
  await frozen.ask({ do: "start", ...short });
  expect(await frozen.ask({ do: "report", ...short })).toMatchObject({ status: "ok" });
}, 150_000);

it.each(["restarts", "adopt"])(
  "gives up and undoes a run that keeps killing its process, through %s",
  async (rescue) => {
    const { spawn, journal } = newCluster();
    const settings = { dieAt: "/b", maxRecoveryAttempts: 2 };
    const idAt = (life: number) => (rescue === "adopt" ? `w${life}` : "w");
    const live = (life: number) => {
      const worker = spawn(idAt(life), settings);
      if (life === 0) worker.ask({ do: "start", ...short }).catch(() => {});
      else if (rescue === "adopt") worker.ask({ do: "adopt", id: idAt(life - 1) }).catch(() => {});
      return worker;
    };
    for (const life of [0, 1, 2]) expect(await live(life).died).toBe("SIGKILL");
    expect(await live(3).ask({ do: "report", ...short })).toMatchObject({
      status: "crashed",
      error: { message: expect.stringContaining("died more than 2 times") },
    });
    const started = journal().starts.map(({ key }) => key.slice("short/7/".length));
    expect(started).toEqual(["a", "b", "b", "b", "b#undo", "a#undo"]);
  },
  150_000,
);
