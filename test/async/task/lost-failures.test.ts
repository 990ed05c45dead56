import { matchError, pipe, Result, Task, type Validation } from "millrace";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { NotFound } from "../../outcome/fixtures.js";
import { bug, launch, reason, succeeds, tick, useCleanClock, watch, work } from "./support.js";

useCleanClock();

describe("tap", () => {
  type Declined = Result.Err<"declined">;

  it.each<[string, () => Declined | Promise<Declined> | Task<never, "declined">]>([
    ["a Result", () => Result.err("declined")],
    ["a promise of one", async () => Result.err("declined")],
    ["a Task", () => Task.err("declined")],
  ])("passes on the Err of %s", async (_, effect) => {
    const tapped = Task.tap(Task.ok(1), effect);
    expectTypeOf(tapped).toEqualTypeOf<Task<number, "declined">>();
    expect(await tapped()).toEqual(Result.err("declined"));
    expect(await pipe(Task.err("busy"), Task.tapError(effect))()).toEqual(Result.err("declined"));
  });

  it("runs a Task with the signal, and then keeps the original outcome", async () => {
    const save = succeeds(10);
    const runs = [
      launch(Task.tap(Task.ok(1), () => save)),
      launch(Task.tapError(Task.err("busy"), () => save)),
    ];
    await tick(10);
    expect(runs.map(({ now }) => now)).toEqual([Result.ok(1), Result.err("busy")]);
    expect(save.record.signals.map((signal, i) => signal === runs[i]?.signal)).toEqual([
      true,
      true,
    ]);
  });

  it("does not take a failed Response for an Err", async () => {
    const tapped = Task.tap(Task.ok(1), () => new Response(null, { status: 500 }));
    expectTypeOf(tapped).toEqualTypeOf<Task<number, never>>();
    expect(await tapped()).toEqual(Result.ok(1));
  });
});

describe("a cleanup learns how the work ended", () => {
  it("in finally", async () => {
    const exits: Task.Exit[] = [];
    const noted = Task.finally((exit) => exits.push(exit));
    const tasks: Task<unknown, unknown>[] = [Task.ok(1), Task.err("no"), work(1, bug), succeeds(9)];
    const runs = tasks.map((task) => launch(noted(task)));
    await tick(1);
    runs[3]?.abort();
    await tick();
    expect(exits).toEqual([
      { status: "ok", value: 1 },
      { status: "failed", error: "no" },
      { status: "crashed", error: bug },
      { status: "aborted", error: reason },
    ]);
  });

  it.each([false, true])("in a transaction that times out (work is deaf: %s)", async (deaf) => {
    const ended = vi.fn();
    const transfer = Task.withResource(
      Task.ok("connection"),
      () => work(10, Result.ok(), { deaf }),
      (_, exit) => ended(exit.status),
    );
    const [timed, aborted] = [watch(Task.timeout(transfer, 5)()), launch(transfer)];
    await tick(5);
    aborted.abort();
    await tick(5);
    expect(timed.now).toMatchObject({ error: { _tag: "TimeoutError" } });
    expect([aborted.now, ended.mock.calls]).toEqual([
      { thrown: reason },
      [["aborted"], ["aborted"]],
    ]);
  });
});

type Counter = Task<number, unknown>;

it.each<[string, number, (task: Counter) => Counter]>([
  ["flatMap", 100_000, Task.flatMap((n: number) => Task.ok(n + 1))],
  ["map", 100_000, Task.map((n: number) => n + 1)],
  ["mapBoth", 20_000, Task.mapBoth({ ok: (n: number) => n + 1, err: String })],
  ["finally", 20_000, (task) => Task.map(Task.finally(task, Date.now), (n) => n + 1)],
  ["retry", 20_000, (task) => Task.map(Task.retry(task), (n) => n + 1)],
  ["withResource", 20_000, (task) => Task.withResource(task, (n) => Result.ok(n + 1), Date.now)],
])("a long chain of %s does not overflow the stack", async (_, length, next) => {
  let task: Counter = Task.ok(0);
  for (let i = 0; i < length; i++) task = next(task);
  expect(await task()).toEqual(Result.ok(length));
});

it.each<[string, (task: Task<unknown, unknown>) => Task<unknown, unknown>]>([
  ["all", (task) => Task.all([task])],
  ["allSettled", (task) => Task.allSettled([task])],
  ["validate", (task) => Task.validate([task])],
  ["race", (task) => Task.race([task])],
  ["firstOk", (task) => Task.firstOk([task])],
  ["traverse", (task) => Task.traverse([0], () => task)],
  ["iterate", (task) => Task.iterate<unknown, typeof task>(0, () => task, { times: 1 })],
  ["limit", (task) => Task.limit(1)(task)],
])("a long chain of nothing but %s reaches its first Task", async (_, next) => {
  let task: Task<unknown, unknown> = () => Promise.reject(bug);
  for (let i = 0; i < 4000; i++) task = next(task);
  await expect(task()).rejects.toBe(bug);
});

it("an abort reaches the first Task of a long chain of policies", async () => {
  const controller = new AbortController();
  let task: Task<unknown, unknown> = async (signal) => {
    await new Promise((resolve) => {
      signal!.addEventListener("abort", resolve);
      controller.abort(reason);
    });
    throw signal!.reason;
  };
  for (let i = 0; i < 5000; i++) task = Task.retry(Task.all([task]));
  await expect(task(controller.signal)).rejects.toBe(reason);
});

it("runs a wrapper that has copied the properties of a Task", async () => {
  const inner = Task.map(Task.ok(1), (n) => n + 1);
  const wrapper = Object.assign(async () => Result.ok(7), inner);
  expect(await Task.map(wrapper, String)()).toEqual(Result.ok("7"));
});

it("an exception deep in a pipe keeps the awaiting callers in its stack", async () => {
  let task: Counter = Task.map(Task.ok(1), function price(): number {
    throw new Error("no price");
  });
  for (let i = 0; i < 20; i++) task = Task.flatMap(Task.tap(task, String), (n) => Task.ok(n));
  async function checkout() {
    await pipe(task, Task.retry(), Task.finally(String))();
  }
  async function handleRequest() {
    await checkout();
  }
  const { stack } = await handleRequest().catch((error) => error);
  expect(stack).toMatch(/at price .*checkout .*handleRequest /s);
});

it("getOrThrow throws the very exception that Task.try caught", async () => {
  const result = await Task.try(() => Promise.reject(bug))();
  await expect(Promise.resolve(result).then(Result.getOrThrow)).rejects.toBe(bug);
});

it("matchError handles a validation failure beside tagged errors", async () => {
  const parse = (n: number): Validation<number, string> =>
    n ? Result.ok(n) : Result.err(["zero"]);
  const describeOrder = (load: Task<number, NotFound>) =>
    pipe(
      load,
      Task.flatMap(parse),
      Task.match({
        ok: String,
        err: matchError({ NotFound: ({ id }) => `no ${id}`, invalid: ([first]) => first.trim() }),
      }),
    )();
  expect(await describeOrder(Task.ok(0))).toBe("zero");
  expect(await describeOrder(Task.err(new NotFound({ id: "7" })))).toBe("no 7");
});
