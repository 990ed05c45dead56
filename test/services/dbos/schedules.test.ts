import { DBOS } from "@dbos-inc/dbos-sdk";
import { Stream, Workflow } from "millrace";
import { expect, it, vi } from "vitest";
import { clusters } from "./cluster.js";
import { launcher, patiently } from "./launch.js";

const newCluster = clusters();

function ticking() {
  const ticks: number[] = [];
  const workflow = Workflow.create<{ scheduledAt: Date }>("books").step("close", (context) =>
    ticks.push(context.scheduledAt.getTime()),
  );
  const often = { workflow, cron: "* * * * * *" };
  return { ticks, workflow, often, ...launcher({ workflows: [workflow] }) };
}

it("runs each tick once, also those that came while no process ran", async () => {
  const { ticks, often, launch } = ticking();
  const first = await launch({ schedules: { often } });
  await vi.waitUntil(() => ticks.length > 0, patiently);
  await first.shutdown({ waitMs: 30_000 });
  const back = Date.now() + 3000;
  await vi.waitUntil(() => Date.now() > back, patiently);

  const app = await launch({ schedules: { often } });
  await vi.waitFor(() => {
    const early = ticks.filter((tick) => tick < back + 1000).sort();
    const count = Math.ceil((back + 1000 - early[0]!) / 1000);
    expect(early).toEqual(Array.from({ length: count }, (_, at) => early[0]! + at * 1000));
  }, patiently);
  const ids = (await Stream.toArray(app.list())).map(({ id }) => id);
  expect(ids).toContain(`often@${new Date(ticks[0]!).toISOString()}`);
});

it("runs each tick once, although two processes declare the schedule", async () => {
  const { spawn, journal } = newCluster();
  await Promise.all(["x", "y"].map((id) => spawn(id, { ticks: true }).ready));
  const enough = journal().starts.length + 4;
  await vi.waitUntil(() => journal().starts.length >= enough, patiently);
  const keys = journal().starts.map(({ key }) => key);
  expect(keys).toEqual([...new Set(keys)]);
});

it("takes the schedules of the newest live version, and those of an older one after a rollback", async () => {
  const { ticks, workflow, often, launch } = ticking();
  const stored = async () =>
    (await DBOS.listSchedules()).map((each) => [each.scheduleName, each.cronTimezone]);
  const yearly = { workflow, cron: "0 0 1 1 *", timeZone: "Europe/Berlin" };
  await launch({ version: "1" });
  await launch({ version: "2", schedules: { yearly } });
  await launch({ version: "2" });
  await launch({ version: "1", schedules: { often } });
  expect(await stored()).toEqual([["test#yearly", "Europe/Berlin"]]);

  await launch({ version: "1", schedules: { often }, takeoverMs: 500 });
  await vi.waitUntil(() => ticks.length > 0, patiently);
  expect(await stored()).toEqual([["test#often", "UTC"]]);
});

it("deletes the schedules for a version without any only once that version has stayed", async () => {
  const { workflow, launch } = ticking();
  await launch({ version: "1", schedules: { yearly: { workflow, cron: "0 0 1 1 *" } } });
  await launch({ version: "2" });
  expect(await DBOS.listSchedules()).toHaveLength(1);

  await launch({ version: "2", takeoverMs: 200 });
  await vi.waitFor(async () => expect(await DBOS.listSchedules()).toEqual([]), patiently);
});

it("names a schedule that cannot run", async () => {
  const { often, launch } = ticking();
  const withOne = (wrong: object) => launch({ schedules: { nightly: { ...often, ...wrong } } });
  await expect(withOne({ cron: "daily" })).rejects.toThrow('schedule "nightly" ("daily" in UTC)');
  await expect(withOne({ timeZone: "Mars/Base" })).rejects.toThrow("in Mars/Base");
  await expect(withOne({ timezone: "UTC" })).rejects.toThrow('got "timezone"');
  await expect(withOne({ workflow: Workflow.create("x") })).rejects.toThrow("those in workflows");
});
