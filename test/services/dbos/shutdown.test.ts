import { setTimeout as sleep } from "node:timers/promises";
import { Workflow } from "millrace";
import { expect, it, vi } from "vitest";
import { launcher } from "./launch.js";

it("rejects pending reports with an error that says so, and keeps the run", async () => {
  const work = vi.fn<() => Promise<string>>().mockReturnValueOnce(new Promise(() => {}));
  work.mockResolvedValue("done");
  const job = Workflow.create("job").step("a", () => work());
  const { launch } = launcher({ workflows: [job] });
  const app = await launch();
  const runs = [await app.start(job, {}, { id: "1" }), (await app.find(job, "1"))!];
  await vi.waitUntil(() => work.mock.calls.length > 0, { timeout: 30_000 });
  const refusals = runs.map((run) =>
    expect(run.report()).rejects.toThrow("durable run.report: it has been shut down"),
  );
  await app.shutdown();
  await Promise.all(refusals);
  for (const run of runs) {
    for (const method of ["report", "state", "abort"] as const) {
      await expect(run[method]()).rejects.toThrow(`run.${method}: it has been shut down`);
    }
  }

  const found = await (await launch()).find(job, "1");
  expect((await found!.report()).context).toEqual({ a: "done" });
});

it("gives the report of a run that ends within waitMs, also afterwards", async () => {
  const job = Workflow.create("job").parallel("p", { x: (b) => b.step("a", () => sleep(200)) });
  const app = await launcher().launch({ workflows: [job] });
  const run = await app.start(job, {}, { id: "1" });
  const pending = run.report();
  await app.shutdown({ waitMs: 50_000 });
  expect([(await pending).status, (await run.report()).status]).toEqual(["ok", "ok"]);
});

it("says which form is wanted in place of a signal or a bare number", async () => {
  const job = Workflow.create("job");
  const app = await launcher().launch({ workflows: [job] });
  const { signal } = new AbortController();
  for (const options of [signal, { id: "1", signal }]) {
    await expect(app.start(job, {}, options as never)).rejects.toThrow("call its abort() instead");
  }
  await expect(app.shutdown(5000 as never)).rejects.toThrow("options must be an object, got 5000");
});
