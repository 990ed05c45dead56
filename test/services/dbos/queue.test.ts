import { expect, it } from "vitest";
import { clusters } from "./cluster.js";

const newCluster = clusters();
const runs = Array.from({ length: 200 }, (_, id) => ({ workflow: "short", id: `${id}` }) as const);

it.each(["a restart", "adopt"])(
  "two workers drain 200 runs, one is killed, and all finish after %s",
  async (rescue) => {
    const { spawn, journal } = newCluster();
    const doomed = spawn("doomed", { drains: true, dieAfter: 45 });
    await doomed.ready;
    const survivor = spawn("survivor", { drains: true });
    await survivor.ready;
    await Promise.all(runs.map((run) => survivor.ask({ do: "start", ...run, queue: "jobs" })));
    expect(await doomed.died).toBe("SIGKILL");

    if (rescue === "adopt") {
      expect(await survivor.ask({ do: "adopt", id: "doomed" })).toBeGreaterThan(0);
    } else {
      await spawn("doomed", { drains: true }).ready;
    }
    for (const run of runs) {
      expect(await survivor.ask({ do: "report", ...run })).toMatchObject({
        status: "ok",
        context: { a: "a", b: "b", c: "c" },
      });
    }

    const { starts, repeated } = journal();
    expect(repeated).toEqual([]);
    expect(new Set(starts.map(({ key }) => key)).size).toBe(600);
    // Only the steps that the dead worker had under way, one for each of its ten places, ran twice.
    expect(starts.length).toBeGreaterThan(600);
    expect(starts.length).toBeLessThanOrEqual(610);
  },
  150_000,
);

it("finishes queued loops whose worker is killed in every round", async () => {
  const { spawn, journal } = newCluster();
  const loops = ["0", "1", "2"].map((id) => ({ workflow: "rounds", id }) as const);
  const client = spawn("client");
  const points = ["1/both/x/a", "1/add", "2/both/y/a", "3/add"];
  for (const [index, point] of points.entries()) {
    // Each life has a new id, and dies in the last run.
    const worker = spawn(`w${index}`, { drains: true, dieAt: `rounds/2/count/${point}` });
    if (index === 0) {
      await worker.ready;
      for (const run of loops) {
        await client.ask({ do: "start", ...run, input: { total: 0 }, queue: "jobs" });
      }
    }
    expect(await worker.died, point).toBe("SIGKILL");
    expect(await client.ask({ do: "adopt", id: `w${index}` })).toBeGreaterThan(0);
  }

  const last = spawn("last", { drains: true });
  for (const run of loops) {
    const report = await last.ask({ do: "report", ...run });
    expect(report).toMatchObject({ status: "ok", context: { count: { total: 6 } } });
  }
  const { starts, repeated } = journal();
  expect([repeated, new Set(starts.map(({ key }) => key)).size]).toEqual([[], 27]);
}, 150_000);
