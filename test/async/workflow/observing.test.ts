import { inspect } from "node:util";
import { Result, Workflow } from "millrace";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { crash, Declined, settled, wait } from "./support.js";

beforeEach(() => void vi.useFakeTimers({ now: 1000 }));

const order = Workflow.create<{ secret: string }>("order")
  .step("hold", () => wait(20), { undo: crash(new Error("stuck")) })
  .step("gift", () => 1, { when: () => false })
  .each(
    "lines",
    () => ["tea"],
    (line) =>
      line.try("pay", async (_, { progress, log }) => {
        progress(1, 4);
        log.warn("slow bank", { bank: "b1" });
        await wait(1500);
        return Result.err(new Declined({ code: 51, message: "no\nfunds" }));
      }),
  );
const run = (options?: Workflow.RunOptions) => settled(order.run({ secret: "s3" }, options));

function memoryLogger() {
  const lines: [string, string, Record<string, unknown>][] = [];
  const at = (level: string) => (fields: object, message: string) =>
    lines.push([level, message, { ...fields }]);
  const logger = { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
  return { lines, logger };
}

describe("events", () => {
  it("come in nested pairs, with the run, the path and the time", async () => {
    const events: Workflow.Event[] = [];
    const report = await run({ id: "7", onEvent: (event) => events.push(event) });
    const told = events.map(
      (event) => `${Math.round(event.time)} ${event.type} ${"path" in event ? event.path : ""}`,
    );
    expect(told).toEqual([
      "1000 start ",
      "1000 stepStart hold",
      "1020 stepEnd hold",
      "1020 progress ",
      "1020 stepStart gift",
      "1020 stepEnd gift",
      "1020 progress ",
      "1020 stepStart lines",
      "1020 stepStart lines,0",
      "1020 stepStart lines,0,pay",
      "1020 progress lines,0,pay",
      "2520 stepEnd lines,0,pay",
      "2520 stepEnd lines,0",
      "2520 stepEnd lines",
      "2520 undoStart hold",
      "2520 undoEnd hold",
      "2520 end ",
    ]);
    expect(events.every(({ workflow, runId }) => workflow === "order" && runId === "7")).toBe(true);
    expect(events[3]).toMatchObject({ done: 1, total: 3 });
    expect(events[11]).toMatchObject({ status: "failed", error: { code: 51 }, kind: "step" });
    expect(events.at(-1)).toMatchObject({ report });
  });

  it("count finished items", async () => {
    const counts: string[] = [];
    await Workflow.create("w")
      .each("all", () => "ab", Workflow.create("item"))
      .run(
        {},
        { onEvent: (e) => e.type === "progress" && counts.push(`${e.path} ${e.done}/${e.total}`) },
      );
    expect(counts).toEqual(["all 1/2", "all 2/2", " 1/1"]);
  });

  it.each([
    ["throws", crash("oops")],
    ["rejects", () => Promise.reject("oops")],
  ])("change nothing if the listener or the logger %s", async (_, broken) => {
    const workflow = Workflow.create("w").step("a", (_, { log }) => log.info("hi"));
    const { lines, logger } = memoryLogger();
    expect((await workflow.run({}, { onEvent: broken, logger })).status).toBe("ok");
    expect(lines).toContainEqual([
      "error",
      "onEvent failed",
      expect.objectContaining({ err: "oops" }),
    ]);
    const mute = { debug: broken, info: broken, warn: broken, error: broken };
    expect((await workflow.run({}, { onEvent: broken, logger: mute })).status).toBe("ok");
  });
});

describe("the logger", () => {
  it("gets each end at its level, and what steps write", async () => {
    const { lines, logger } = memoryLogger();
    await run({ id: "7", logger });
    const loud = lines.filter(([level]) => level !== "debug");
    expect(loud.map(([level, message, { step }]) => `${level} ${message} ${step}`)).toEqual([
      "info step ok hold",
      "info step skipped gift",
      "warn slow bank lines/0/pay",
      "error step failed lines/0/pay",
      "error step failed lines/0",
      "error step failed lines",
      "error undo failed hold",
      "error run failed undefined",
    ]);
    expect(loud[2]![2]).toEqual({ bank: "b1", workflow: "order", runId: "7", step: "lines/0/pay" });
    expect(JSON.stringify(lines)).not.toContain("s3");
  });

  it("gets inputs and outputs on request", async () => {
    const { lines, logger } = memoryLogger();
    await Workflow.create<{ n: number }>("w")
      .step("a", ({ n }) => n + 1)
      .run({ n: 1 }, { logger, capture: true });
    expect(lines.slice(2, 4)).toMatchObject([
      ["debug", "step input", { input: { n: 1 } }],
      ["debug", "step output", { output: 2 }],
    ]);
  });
});

describe("the report", () => {
  it("answers for all, any and a named step", async () => {
    const report = await run();
    expect([report.all("ok"), report.all("ok", "failed")]).toEqual([false, true]);
    expect([report.any("failed"), report.any("crashed")]).toEqual([true, false]);
    expect([report.statusOf("hold"), report.statusOf("lines", 0, "pay")]).toEqual(["ok", "failed"]);
    expect(report.statusOf("lines", 1)).toBeUndefined();
    expect(() => report.any("good" as "ok")).toThrow("report.any: status must be one of ok,");
  });

  it("prints as a table", async () => {
    const report = await run();
    expect(String(report).split("\n")).toEqual([
      "order: failed in 1.52 s",
      "step      status     time  undo    error",
      "hold      ok        20 ms  failed",
      "gift      skipped",
      "lines     failed   1.50 s",
      "  item 0  failed   1.50 s",
      "    pay   failed   1.50 s          Declined: no funds",
      "undo of hold failed: Error: stuck",
    ]);
    expect(inspect(report)).toBe(String(report));
  });

  it("keeps its errors in JSON", async () => {
    expect(JSON.parse(JSON.stringify(await run()))).toMatchObject({
      status: "failed",
      error: { _tag: "Declined", code: 51 },
      undoErrors: [{ name: "hold", error: { name: "Error", message: "stuck" } }],
      steps: { length: 5 },
    });
  });

  it("turns into JSON whatever the context holds", async () => {
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    let deep: unknown = [];
    for (let level = 0; level < 20_000; level++) deep = [deep];
    const odd = { toJSON: crash("no") };
    const input = { big: 1n, cycle, deep, odd, ids: new Set([1]), day: new Date(0) };
    const report = await Workflow.create("w").run(input);
    expect(JSON.parse(JSON.stringify(report)).context).toMatchObject({
      big: "1",
      cycle: { self: "[circular]" },
      odd: "[unreadable]",
      ids: [1],
      day: "1970-01-01T00:00:00.000Z",
    });
  });
});
