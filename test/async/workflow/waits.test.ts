import fc from "fast-check";
import { LateMessageError, Result, Task, TimeoutError, Workflow } from "millrace";
import { afterEach, beforeEach, describe, expect, expectTypeOf, it, vi } from "vitest";
import { abortAfter, rowsOf, settled, undoLog, wait } from "./support.js";

const DAY = 86_400_000;
const NOW = Date.UTC(2030, 0, 1);
const start = Workflow.create("test");
const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);
const by = (message: { by: string }) => message.by;
const text = (message: string) => message;

beforeEach(() => void vi.useFakeTimers({ now: NOW }));
afterEach(() => {
  const left = vi.getTimerCount();
  vi.useRealTimers();
  expect(left, "timers left").toBe(0);
});

function orderProcess() {
  const log: string[] = [];
  const note = (what: string) => () => void log.push(`${what} on day ${(Date.now() - NOW) / DAY}`);
  const order = start
    .step("payment", note("charge"), { undo: note("refund") })
    .waitFor("approval", by, { timeoutMs: 3 * DAY, remindAfterMs: DAY, remind: note("remind") })
    .step("parcel", note("ship"));
  return { log, order };
}

describe("sleep", () => {
  it.each<[string, number | Date | (() => number | Date | Promise<number>), number]>([
    ["days", 3 * DAY, 3 * DAY],
    ["longer than setTimeout can", 400 * DAY, 400 * DAY],
    ["until a Date", new Date(NOW + DAY), DAY],
    ["until a Date from a function", () => new Date(NOW + DAY), DAY],
    ["for a promised time", async () => 5, 5],
  ])("waits %s", async (_, time, ms) => {
    const run = start.sleep("pause", time).start({});
    await pass(ms - 1);
    expect((await run.inspect()).steps).toMatchObject([{ status: "waiting", until: NOW + ms }]);
    await pass(1);
    expect(await run.inspect()).toMatchObject({ status: "ok", steps: [{ kind: "sleep" }] });
    expect((await run.report()).steps[0]!.durationMs).toBeCloseTo(ms, 0);
  });

  it("does not wait for a time that has passed, and leaves the context and previous alone", async () => {
    const report = await settled(
      start
        .step("a", () => 1)
        .sleep("late", () => new Date(0))
        .sleep("negative", () => -5)
        .sleep("skipped", DAY, { when: () => false })
        .step("b", (_, { previous }) => previous + 1)
        .run({}),
    );
    expect(report.context).toStrictEqual({ a: 1, b: 2 });
    expect(Date.now() - NOW).toBeLessThan(5);
  });

  it("ends at once on an abort, and the run is undone", async () => {
    const { undone, undo } = undoLog();
    const workflow = start.step("a", () => 1, undo("a")).sleep("pause", DAY);
    const report = await settled(workflow.run({}, { signal: abortAfter(10) }));
    expect([report.error, rowsOf(report), undone]).toEqual([
      "stop",
      ["a ok", "pause aborted"],
      ["a"],
    ]);
    expect(Date.now()).toBe(NOW + 10);
  });

  it("ends at once when another branch fails", async () => {
    const report = await settled(
      start
        .parallel("both", {
          a: (a) => a.sleep("pause", DAY),
          b: (b) => b.waitFor("answer", text, { timeoutMs: 5 }),
        })
        .run({}),
    );
    expect([report.statusOf("both", "a", "pause"), Date.now()]).toEqual(["aborted", NOW + 5]);
  });
});

describe("waitFor", () => {
  it("goes on when the message comes, with no reminder before its time", async () => {
    const { log, order } = orderProcess();
    const run = order.start({});
    await pass(DAY / 2);
    await run.send("approval", { by: "ada" });
    expect((await run.report()).context.approval).toBe("ada");
    expect(log).toEqual(["charge on day 0", "ship on day 0.5"]);
  });

  it("takes the same message after a reminder", async () => {
    const { log, order } = orderProcess();
    const run = order.start({});
    await pass(2 * DAY);
    await run.send("approval", { by: "ada" });
    expect(rowsOf(await run.report())).toContain("approval/reminder 1 ok");
    expect(log).toEqual(["charge on day 0", "remind on day 1", "ship on day 2"]);
  });

  it("times out as a plain failure, at the deadline that it began with", async () => {
    const { log, order } = orderProcess();
    const report = await settled(order.run({}));
    expect(report.error).toBeInstanceOf(TimeoutError);
    expect(report).toMatchObject({ status: "failed", error: { ms: 3 * DAY } });
    expect([report.statusOf("approval"), report.any("failed")]).toEqual(["failed", true]);
    expect(log).toEqual(["charge on day 0", "remind on day 1", "refund on day 3"]);
  });

  it("keeps its deadline when only the timers are fake", async () => {
    vi.useRealTimers();
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const run = orderProcess().order.start({});
    await pass(3 * DAY);
    expect((await run.inspect()).status).toBe("failed");
  });

  it("keeps a message that comes during a reminder, and skips a reminder after the deadline", async () => {
    const remind = vi.fn((_: unknown, _tools: Workflow.Tools) => wait(50));
    const slow = start.waitFor("answer", text, { timeoutMs: 40, remindAfterMs: [10, 20], remind });
    const run = slow.start({}, { id: "7" });
    await pass(15);
    await run.send("answer", "yes");
    expect((await settled(run.report())).context).toEqual({ answer: "yes" });
    expect(remind.mock.calls[0]![1].idempotencyKey).toBe("test/7/answer/reminder%201");
    expect(rowsOf(await settled(slow.run({})))).toEqual([
      "answer failed",
      "answer/reminder 1 ok",
      "answer/reminder 2 skipped",
    ]);
  });

  it("can recover from a timeout, and then refuses the message", async () => {
    const run = start
      .waitFor("answer", text, { timeoutMs: 5, recover: (error) => Result.ok(error.ms) })
      .sleep("pause", DAY)
      .start({});
    await pass(5);
    await expect(run.send("answer", "late")).rejects.toThrow('the step "answer" has ended');
    expect((await settled(run.report())).context).toEqual({ answer: 5 });
  });

  it("never lets both the message and the timeout win", async () => {
    const turns = fc.nat(30);
    const winners = new Set<string>();
    const race = fc.asyncProperty(turns, turns, async (beforeSend, beforeTimeout) => {
      const { log, order } = orderProcess();
      const after = async (count: number) => {
        for (let turn = 0; turn < count; turn++) await undefined;
      };
      const run = order.start({});
      await pass(3 * DAY - 1);
      const [sent] = await Promise.allSettled([
        after(beforeSend).then(() => run.send("approval", { by: "ada" })),
        after(beforeTimeout).then(() => vi.advanceTimersByTime(1)),
      ]);
      await run.report();
      winners.add(sent.status);
      const ends = log.slice(2).map((line) => line.split(" ")[0]);
      expect(ends).toEqual([sent.status === "fulfilled" ? "ship" : "refund"]);
    });
    await fc.assert(race, { seed: 28, numRuns: 200 });
    expect(winners.size).toBe(2);
  });

  it("crashes where nobody could ever end it", async () => {
    const report = await start.waitFor("answer", text).run({});
    expect(String(report.error)).toContain('"answer" would wait for ever: call start');
  });
});

describe("send", () => {
  const votes = start.loop("votes", (round) => round.waitFor("vote", text), {
    until: ({ vote }) => vote === "last",
    max: 5,
  });

  it("keeps early messages in order, one for each round, and ignores a repeated key", async () => {
    const run = start.sleep("pause", DAY).use("poll", votes).start({});
    await run.send("vote", "first", { idempotencyKey: "1" });
    await run.send("vote", "again", { idempotencyKey: "1" });
    await run.send("vote", "last", { idempotencyKey: "2" });
    const report = await settled(run.report());
    expect(report.steps.filter(({ kind }) => kind === "round")).toHaveLength(2);
    await run.send("vote", "last", { idempotencyKey: "2" });
    await expect(run.send("vote", "more")).rejects.toThrow("run.send: the run has ended");
  });

  it("reaches the item that it is addressed to, or else the one that has waited longest", async () => {
    const run = start
      .each(
        "lines",
        () => [0, 1, 2],
        (line) => line.waitFor("answer", text),
        { concurrency: 2 },
      )
      .start({});
    await pass(0);
    await run.send("answer", "c", { to: ["lines", 2], idempotencyKey: "k" });
    await run.send("answer", "a", { idempotencyKey: "k" });
    await expect(run.send("answer", "x", { to: ["lines", 0] })).rejects.toThrow(LateMessageError);
    await run.send("answer", "b");
    expect((await run.report()).context.lines!.map(({ answer }) => answer)).toEqual([
      "a",
      "b",
      "c",
    ]);
  });

  it("rejects while the run is being undone", async () => {
    const run = start
      .step("a", () => 1, { undo: () => wait(10) })
      .try("b", () => Task.err("no"))
      .waitFor("answer", text)
      .start({});
    await pass(5);
    await expect(run.send("answer", "yes")).rejects.toThrow("the run has ended");
    await pass(5);
  });

  it("refuses a malformed message, and the run goes on waiting", async () => {
    const run = start.waitFor("count", (json: string) => JSON.parse(json) as number).start({});
    await expect(run.send("count", "{", { idempotencyKey: "1" })).rejects.toThrow(SyntaxError);
    await run.send("count", "2", { idempotencyKey: "1" });
    expect((await run.report()).context).toEqual({ count: 2 });
  });

  it.each<[string, string, object]>([
    [`name must be that of one of the workflow's waitFor steps, got "votes"`, "votes", {}],
    [
      'to must be a path that leads to the step "vote", got ["votes","1"]',
      "vote",
      { to: ["votes", "1"] },
    ],
    ['an option must be one of idempotencyKey, to, got "key"', "vote", { key: "1" }],
  ])("says: %s", async (message, name, options) => {
    await expect(votes.start({}).send(name as "vote", "", options)).rejects.toThrow(message);
  });
});

describe("inspect", () => {
  it("shows a run as running, waiting and ended, with the rows of its report", async () => {
    const run = start
      .parallel("both", {
        a: (a) => a.step("slow", () => wait(10)).sleep("pause", DAY),
        b: (b) => b.waitFor("answer", text),
      })
      .start({}, { id: "7" });
    await pass(5);
    expect(await run.inspect()).toMatchObject({ id: "7", workflow: "test", status: "running" });
    await pass(5);
    const waiting = await run.inspect();
    expect([waiting.status, ...rowsOf(waiting)]).toEqual([
      "waiting",
      "both running",
      "both/a running",
      "both/a/slow ok",
      "both/a/pause waiting",
      "both/b running",
      "both/b/answer waiting",
    ]);
    expect(waiting.steps.flatMap(({ until }) => until ?? [])).toEqual([NOW + 10 + DAY]);
    await run.abort("enough");
    const { steps } = await run.report();
    expect(await run.inspect()).toMatchObject({ status: "aborted", error: "enough", steps });
    expect(waiting.steps[2]).toEqual(steps[2]);
  });

  it("is drawn with the finished steps, the wait and its deadline", async () => {
    const { order } = orderProcess();
    const run = order.start({}, { id: "<7>" });
    await pass(1.5 * DAY);
    const inspection = await run.inspect();
    const [page, graph] = [order.toHtml(inspection), order.toMermaid(inspection)];
    for (const drawn of [page, graph.replaceAll("#58;", ":")]) {
      expect(drawn).toMatch(
        /payment.*ok.*approval.*waiting, 1 day 12 h.*until 2030-01-04 00:00:00 UTC.*reminder 1.*after 1 day.*ok.*parcel.*not reached/s,
      );
    }
    expect(page).toContain("Run &#60;7&#62;: waiting");
    expect(graph).toMatch(/n2 -\.-> n3\n {2}n2 --> n4.*class n2 waiting/s);
    await run.abort();
  });
});

it("sends the events of a wait between those of its step", async () => {
  const events: string[] = [];
  const onEvent = (event: Workflow.Event) => {
    if ("name" in event) events.push(`${event.type} ${event.name}`);
  };
  await settled(orderProcess().order.remove("payment").run({}, { onEvent }));
  const waits = ["waitStart approval", "waitEnd approval"];
  const reminder = ["stepStart reminder 1", "stepEnd reminder 1"];
  expect(events).toEqual([
    "stepStart approval",
    ...waits,
    ...reminder,
    ...waits,
    "stepEnd approval",
  ]);
});

it("lets a stepper take a message while it moves, and another after going back", async () => {
  const stepper = start.waitFor("answer", text).stepper({});
  const moving = stepper.next();
  await pass(DAY);
  await stepper.send("answer", "no");
  await moving;
  await expect(stepper.send("answer", "yes")).rejects.toThrow("stepper.send: the run has ended");
  await stepper.back();
  await stepper.send("answer", "yes");
  expect((await stepper.finish()).context).toEqual({ answer: "yes" });
});

it.each<[string, () => unknown]>([
  ["Workflow.sleep: time must be at least 0, got -1", () => start.sleep("a", -1)],
  ['a function that gives one, got "1d"', () => start.sleep("a", "1d" as never)],
  ["time must be milliseconds, a valid Date", () => start.sleep("a", new Date("soon"))],
  ["timeoutMs must be at least 0, got NaN", () => start.waitFor("a", text, { timeoutMs: NaN })],
  ["remindAfterMs must be given beside remind", () => start.waitFor("a", text, { remind() {} })],
  ["remind must be a function", () => start.waitFor("a", text, { remindAfterMs: 1 })],
  [
    "remindAfterMs must be below 5, got 5",
    () => start.waitFor("a", text, { timeoutMs: 5, remindAfterMs: 5, remind() {} }),
  ],
  [
    "remindAfterMs must be at least 2, got 1",
    () => start.waitFor("a", text, { remindAfterMs: [2, 1], remind() {} }),
  ],
])("says when it is built: %s", (message, build) => {
  expect(build).toThrow(message);
});

it("infers the messages at every depth, the outputs and the errors", async () => {
  const nested = Workflow.create<{ n: number }>("nested").waitFor("used", (flag: boolean) => flag);
  const workflow = Workflow.create<{ id: string }>("typed")
    .waitFor("approval", by, {
      timeoutMs: ({ id }) => id.length,
      remindAfterMs: 1,
      remind: ({ id }) => Task.err({ mailTo: id }),
    })
    .waitFor("optional", async (n: number) => n, { when: ({ approval }) => approval === "ada" })
    .waitFor("recovered", text, { recover: (error) => Result.ok(error.ms) })
    .waitFor("parsed", (data: unknown) => ({ size: Number(data) }), { merge: true })
    .sleep("pause", ({ size }) => size)
    .exitIf("done", () => false)
    .parallel("both", { a: (a) => a.waitFor("left", text), b: (b) => b.step("none", () => 1) })
    .each(
      "all",
      () => [1],
      (item) => item.waitFor("line", (n: 1) => n),
    )
    .use("inner", nested, { input: () => ({ n: 1 }) })
    .insertAfter("pause", (steps) => steps.waitFor("inserted", (n: 2) => n));
  const run = workflow.start({ id: "7" }, { signal: AbortSignal.abort() });
  type Names =
    "approval" | "optional" | "recovered" | "parsed" | "left" | "line" | "used" | "inserted";
  expectTypeOf<Parameters<typeof run.send>[0]>().toEqualTypeOf<Names>();
  expectTypeOf(run.send<"left">)
    .parameter(1)
    .toEqualTypeOf<string>();
  const report = await run.report();
  if (report.status === "ok") {
    expectTypeOf(report.context.optional).toEqualTypeOf<number | undefined>();
    expectTypeOf(report.context.recovered).toEqualTypeOf<string | number>();
  } else if (report.status === "failed") {
    expectTypeOf(report.error).toEqualTypeOf<TimeoutError | { readonly mailTo: string }>();
  }
  // @ts-expect-error: the message has the wrong type
  await expect(run.send("approval", { name: "ada" })).rejects.toThrow();
  // @ts-expect-error: a sleep takes no message
  await expect(run.send("pause", 1)).rejects.toThrow();

  const narrower: Workflow.Run<unknown, unknown, { approval: { by: string } }> = run;
  const annotated: Workflow<{ n: number }, { used: boolean }, TimeoutError> = nested;
  expect([narrower.id, annotated.name]).toEqual([run.id, "nested"]);
});
