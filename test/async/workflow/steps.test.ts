import { getEventListeners } from "node:events";
import { pipe, Result, Task, TimeoutError, Workflow } from "millrace";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { abortAfter, crash, Declined, hang, rowsOf, settled, wait } from "./support.js";

beforeEach(() => void vi.useFakeTimers());

const start = Workflow.create<{ n: number }>("test");

describe("steps", () => {
  it("take values, promises, Results, Tasks and callbacks", async () => {
    const legacy = (n: number, done: (error: Error | null, value: number) => void) => done(null, n);
    const report = await start
      .step("value", ({ n }) => n + 1)
      .step("promise", async ({ value }) => value + 1)
      .try("result", ({ promise }) => Result.ok(promise + 1))
      .try("task", ({ result }) => Task.try(async () => result + 1))
      .try("later", ({ task }) => Promise.resolve(Task.try(() => task + 1)))
      .try("callback", ({ later }) => Task.fromCallback<number>((done) => legacy(later + 1, done)))
      .run({ n: 0 });
    expect(Object.values(report.context)).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  it("each see a new frozen context, and leave the input alone", async () => {
    const seen: object[] = [];
    const input = { n: 1 };
    const { context } = await start
      .step("a", (c) => seen.push(c))
      .step("b", (c) => seen.push(c))
      .run(input);
    expect(seen).toEqual([{ n: 1 }, { n: 1, a: 1 }]);
    expect([...seen, context, input].map(Object.isFrozen)).toEqual([true, true, true, false]);
  });

  it("can each work on the previous output", async () => {
    const report = await start
      .step("a", (_, { previous }) => previous.n * 2)
      .exitIf("never", () => false)
      .step("b", (_, { previous }) => previous + 1)
      .run({ n: 4 });
    expect(report.context.b).toBe(9);
  });

  it("merge an object, or replace a value", async () => {
    const report = await start
      .step("split", ({ n }) => ({ half: n / 2, odd: n % 2 === 1 }), { merge: true })
      .step("text", ({ n }) => `#${n}`, { replace: "n" })
      .run({ n: 4 });
    expect(report.context).toEqual({ n: "#4", half: 2, odd: false });
  });

  it.each([
    ['{"n":2}', 'have only new names, got "n"'],
    ["[1]", "be an object, got an array"],
  ])("crash on merging %s, and are undone", async (json, message) => {
    const undo = vi.fn();
    const parse = (): object => JSON.parse(json);
    const report = await start.step("parsed", parse, { merge: true, undo }).run({ n: 1 });
    expect(report).toMatchObject({ status: "crashed", context: { n: 1 } });
    expect(String(report.error)).toContain(message);
    expect(undo).toHaveBeenCalledOnce();
  });

  it("may be called what Object's own keys are", async () => {
    const { context } = await start
      .step("__proto__", () => ({ polluted: true }))
      .step("constructor", () => 1)
      .step("then", () => () => 2)
      .run({ n: 0 });
    expect(Object.keys(context)).toEqual(["n", "__proto__", "constructor", "then"]);
    expect(Object.getPrototypeOf(context)).toBe(Object.prototype);
  });

  it("are skipped unless `when` holds, and then not undone", async () => {
    const undo = vi.fn();
    const report = await start
      .step("big", () => "yes", { when: async ({ n }) => n > 9, undo })
      .step("same", () => 7, { when: () => false, replace: "n" })
      .try("end", () => Result.err("no"))
      .run({ n: 1 });
    expect(rowsOf(report)).toEqual(["big skipped", "same skipped", "end failed"]);
    expect(report.context).toStrictEqual({ n: 1 });
    expect(undo).not.toHaveBeenCalled();
  });

  it("end early with success", async () => {
    const workflow = start.exitIf("zero", ({ n }) => n === 0).step("inverse", ({ n }) => 1 / n);
    expect(await workflow.run({ n: 0 })).toMatchObject({ status: "ok", steps: { length: 1 } });
    expect((await workflow.run({ n: 2 })).context).toStrictEqual({ n: 2, inverse: 0.5 });
  });

  it("run again under a retry policy, with the same idempotency key", async () => {
    const keys: string[] = [];
    const run = start
      .try(
        "a/b",
        async (_, { idempotencyKey }) =>
          keys.push(idempotencyKey) < 3 ? Result.err("busy") : Result.ok(1),
        { policy: Task.retry({ attempts: 3 }) },
      )
      .run({ n: 0 }, { id: "r1" });
    expect((await settled(run)).status).toBe("ok");
    expect(keys).toEqual(Array(3).fill("test/r1/a%2Fb"));
  });

  it("get the signal of their policy", async () => {
    const run = start.step("slow", hang, { policy: Task.timeout(50) }).run({ n: 0 });
    expect(await settled(run)).toMatchObject({
      status: "failed",
      error: new TimeoutError({ ms: 50 }),
    });
  });
});

describe("the ways to end", () => {
  const bug = new TypeError("bug");

  it("stops at the first Err, even a falsy one", async () => {
    const later = vi.fn(() => 1);
    const workflow = start.try("a", () => Result.err(0)).step("b", later);
    expect(await workflow.run({ n: 1 })).toMatchObject({ status: "failed", error: 0 });
    expect(await workflow.task({ n: 1 })()).toEqual(Result.err(0));
    expect(later).not.toHaveBeenCalled();
  });

  it("never retries, recovers or goes on after a bug", async () => {
    const work = vi.fn(crash(bug));
    const workflow = start
      .step("a", work, { policy: Task.retry(), recover: () => Result.ok(1), keepGoing: true })
      .step("b", () => 1);
    const report = await workflow.run({ n: 1 });
    expect(rowsOf(report)).toEqual(["a crashed"]);
    expect(report.error).toBe(bug);
    expect(work).toHaveBeenCalledOnce();
    await expect(workflow.task({ n: 1 })()).rejects.toBe(bug);
  });

  it("crashes when any other callback throws", async () => {
    const throws = crash(bug) as () => never;
    const body = Workflow.create("body");
    for (const workflow of [
      start.step("a", () => 1, { when: throws }),
      start.step("a", () => 1, { policy: throws }),
      start.try("a", () => Result.err(1), { recover: throws }),
      start.exitIf("a", throws),
      start.use("a", body, { input: throws }),
      start.each("a", throws, body),
      start.loop("a", body, { until: throws, max: 1 }),
    ]) {
      const report = await workflow.run({ n: 1 });
      expect([report.status, report.statusOf("a")]).toEqual(["crashed", "crashed"]);
      expect(report.error).toBe(bug);
    }
  });

  it("reports an abort with its reason, and as a Task rejects with it", async () => {
    const workflow = start.step("a", hang);
    const report = await settled(workflow.run({ n: 1 }, { signal: abortAfter(5, "why") }));
    expect([report.status, report.error, report.errors]).toEqual(["aborted", "why", []]);
    expect(rowsOf(report)).toEqual(["a aborted"]);
    await expect(settled(workflow.task({ n: 1 })(abortAfter(5, "why")))).rejects.toBe("why");
  });

  it("starts nothing when already aborted", async () => {
    const report = await start.step("a", crash(bug)).run({ n: 1 }, { signal: AbortSignal.abort() });
    expect([report.status, report.steps]).toEqual(["aborted", []]);
  });

  it.each([
    ["an AbortError of its own", new DOMException("gone", "AbortError"), "aborted"],
    ["a bug", bug, "crashed"],
  ])("tells what %s after an abort is", async (_, thrown, status) => {
    const workflow = start.step("a", () => wait(10).then(crash(thrown)));
    expect((await settled(workflow.run({ n: 1 }, { signal: abortAfter(5) }))).status).toBe(status);
  });

  it("does not take an abort for a timeout", async () => {
    const workflow = start.try("a", () =>
      pipe(
        Task.try(() => wait(99)),
        Task.timeout(50),
      ),
    );
    const report = await settled(workflow.run({ n: 1 }, { signal: abortAfter(5) }));
    expect([report.status, report.error]).toEqual(["aborted", "stop"]);
  });

  it("goes on after failures and reports them all", async () => {
    const report = await start
      .try("name", () => Result.err("no name"), { keepGoing: true })
      .step("plan", () => "free")
      .try("email", () => Result.err("no email"), { keepGoing: true })
      .run({ n: 1 });
    expect([report.status, report.error]).toEqual(["failed", "no name"]);
    expect(report.errors.map(({ name, error }) => [name, error])).toEqual([
      ["name", "no name"],
      ["email", "no email"],
    ]);
  });

  it("recovers from the errors that it chooses", async () => {
    const workflow = start.try("price", ({ n }) => Result.err(new Declined({ code: n })), {
      recover: (error, { n }) => (error.code === 1 ? Result.ok(n * 10) : Result.err("fatal")),
    });
    const recovered = await workflow.run({ n: 1 });
    expect(recovered).toMatchObject({ status: "ok", context: { price: 10 }, errors: [] });
    expect(recovered.steps).toMatchObject([{ status: "recovered", error: { code: 1 } }]);
    expect(await workflow.run({ n: 2 })).toMatchObject({ status: "failed", error: "fatal" });
  });
});

describe("runs", () => {
  it("share nothing", async () => {
    const undone: number[] = [];
    const workflow = start
      .step("key", (_, tools) => tools.idempotencyKey, { undo: ({ n }) => undone.push(n) })
      .step("pause", ({ n }) => wait(n))
      .try("end", ({ n }) => (n > 10 ? Result.err(n) : Result.ok(n)));
    const [slow, fast] = await settled(
      Promise.all([workflow.run({ n: 20 }), workflow.run({ n: 10 })]),
    );
    expect([slow.status, fast.status, fast.context.end, undone]).toEqual([
      "failed",
      "ok",
      10,
      [20],
    ]);
    expect(slow.context.key).not.toBe(fast.context.key);
    expect([slow.steps.length, fast.steps.length]).toEqual([3, 3]);
  });

  it("leave no listener and no timer", async () => {
    const { signal } = new AbortController();
    const workflow = start.parallel("both", {
      a: (branch) => branch.step("a", () => 1, { policy: Task.timeout(1000) }),
    });
    expect((await workflow.run({ n: 1 }, { signal })).status).toBe("ok");
    expect([getEventListeners(signal, "abort").length, vi.getTimerCount()]).toEqual([0, 0]);
  });
});
