import { DBOS } from "@dbos-inc/dbos-sdk";
import { Workflow } from "millrace";
import { expect, it, vi } from "vitest";
import { launcher } from "./launch.js";

const job = Workflow.create("job").step("a", () => 1);

it("runs one partition's runs one at a time, beside another partition's", async () => {
  const started: string[] = [];
  let isReleased = false;
  const held = Workflow.create<{ id: string }>("held").step("a", ({ id }) => {
    started.push(id);
    return vi.waitUntil(() => isReleased, { timeout: 50_000 });
  });
  const app = await launcher().launch({
    workflows: [held],
    queues: { mail: { partitionConcurrency: 1 } },
  });
  const runs = [];
  for (const id of ["ada-1", "ada-2", "alan-1"]) {
    runs.push(await app.start(held, { id }, { id, queue: "mail", partitionKey: id.slice(0, -2) }));
  }
  await vi.waitUntil(() => started.includes("alan-1"), { timeout: 30_000 });
  expect(await runs[1]!.state()).toBe("queued");
  isReleased = true;
  for (const run of runs) expect((await run.report()).status).toBe("ok");
});

it("refuses a run without a key on a partitioned queue, and a key anywhere else", async () => {
  const queues = {
    a: { partitionConcurrency: 1 },
    b: { partitionWorkerConcurrency: 1 },
    c: { partitionRateLimit: { limitPerPeriod: 1, periodSec: 1 } },
    plain: {},
  };
  const app = await launcher().launch({ workflows: [job], queues });
  for (const queue of ["a", "b", "c"]) {
    await expect(app.start(job, {}, { id: "1", queue })).rejects.toThrow(
      `partitionKey (the queue "${queue}" is partitioned) must be a string that is not blank`,
    );
  }
  for (const queue of ["plain", undefined]) {
    await expect(app.start(job, {}, { id: "1", queue, partitionKey: "ada" })).rejects.toThrow(
      "partitionKey must be left out without a partitioned queue",
    );
  }
  expect(await app.find(job, "1")).toBeUndefined();
});

it("runs what was queued before its queue became partitioned", async () => {
  const { launch } = launcher({ workflows: [job] });
  await launch({ queues: { mail: {} } });
  await (await launch()).start(job, {}, { id: "1", queue: "mail" });
  const app = await launch({ queues: { mail: { partitionConcurrency: 1 } } });
  expect((await (await app.find(job, "1"))!.report()).status).toBe("ok");
});

it("takes a queue's settings from an older version after a rollback", async () => {
  const { launch } = launcher();
  const found = [];
  for (const [version, globalConcurrency] of [
    ["1", 2],
    ["2", 50],
    ["1", 2],
  ] as const) {
    await launch({ version, queues: { mail: { globalConcurrency } } });
    found.push(await (await DBOS.retrieveQueue("mail"))!.getGlobalConcurrency());
  }
  expect(found).toEqual([2, 50, 2]);
});

it("refuses another application's queue and version", async () => {
  const { launch } = launcher({ workflows: [job] });
  await launch({ name: "shop", version: "shop-1", queues: { mail: {} } });
  const blog = { name: "blog", version: "blog-1" };
  await expect(launch({ ...blog, version: "shop-1" })).rejects.toThrow("must be unique");
  await expect(launch({ ...blog, queues: { mail: {} } })).rejects.toThrow("must be unique");
  const app = await launch(blog);
  await expect(app.start(job, {}, { id: "1", queue: "mail" })).rejects.toThrow("not another's");
});
