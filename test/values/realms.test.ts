import { runInNewContext } from "node:vm";
import { pipe, Stream, Task, Trace, Workflow } from "millrace";
import { expect, it } from "vitest";

it("reads another realm's bytes as lines", async () => {
  const bytes: ArrayBuffer = runInNewContext("new Uint8Array([97, 10, 98]).buffer");
  expect(await pipe(Stream.lines([bytes]), Stream.toArray())).toEqual(["a", "b"]);
});

it("lets an abort end the wait for another realm's promise", async () => {
  const controller = new AbortController();
  const run = Task.from(runInNewContext("new Promise(() => {})") as Promise<number>)(
    controller.signal,
  );
  controller.abort("stop");
  await expect(run).rejects.toBe("stop");
});

it("counts the rejection of another realm's promise as a failure", async () => {
  const timer = Trace.timer();
  const load = timer.step(
    "load",
    runInNewContext("async () => { throw new Error('down'); }") as () => Promise<void>,
  );
  await expect(load()).rejects.toThrow("down");
  expect(timer.timings()).toMatchObject([{ failures: 1 }]);
});

it("keeps the message of another realm's error in a report's JSON", async () => {
  const report = await Workflow.create("import")
    .step("read", () => runInNewContext("throw new Error('disk is full')") as number)
    .run({});
  expect(JSON.stringify(report)).toContain("disk is full");
});
