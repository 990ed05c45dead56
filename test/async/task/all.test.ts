import { Result, Task } from "millrace";
import { describe, expect, it } from "vitest";
import { generate } from "../../support/sources.js";
import { bug, fails, launch, reason, succeeds, tick, useCleanClock, work } from "./support.js";

useCleanClock();

describe("all", () => {
  it("keeps the order and the shape of its input", async () => {
    const list = launch(Task.all([succeeds(20, "a"), succeeds(10, "b")]));
    const record = launch(Task.all({ slow: succeeds(20, "a"), fast: succeeds(10, "b") }));
    await tick(20);
    expect([list.now, record.now]).toEqual([
      Result.ok(["a", "b"]),
      Result.ok({ slow: "a", fast: "b" }),
    ]);
    expect([await Task.all([])(), await Task.all({})()]).toEqual([Result.ok([]), Result.ok({})]);
  });

  it("can run the Tasks of a generator twice", async () => {
    const both = Task.all(generate([Task.ok(1), Task.ok(2)]));
    expect([await both(), await both()]).toEqual([Result.ok([1, 2]), Result.ok([1, 2])]);
  });

  it("treats the keys that Object has as any others", async () => {
    const keys = ["__proto__", "constructor"];
    const result = await Task.all(Object.fromEntries(keys.map((key) => [key, Task.ok({})])))();
    expect(Object.keys(Result.unwrap(result))).toEqual(keys);
  });

  it("starts the next Task as soon as one ends", async () => {
    const tasks = [succeeds(30), succeeds(10), succeeds(10), succeeds(10)];
    launch(Task.all(tasks, { concurrency: 2 }));
    await tick(30);
    expect(tasks.flatMap(({ record }) => record.starts)).toEqual([0, 0, 10, 20]);
  });

  it.each([
    ["Err", Result.err("busy"), Result.err("busy")],
    ["exception", bug, { thrown: bug }],
  ])(
    "on the first %s aborts and awaits the running, and starts no more",
    async (_, end, expected) => {
      const deaf = work(50, new Error("later"), { deaf: true });
      const [listening, waiting] = [succeeds(999), succeeds(1)];
      const run = launch(Task.all([deaf, listening, work(10, end), waiting], { concurrency: 3 }));
      await tick(49);
      expect([run.now, listening.record.running]).toEqual(["pending", 0]);
      await tick(1);
      expect([run.now, waiting.record.starts]).toEqual([expected, []]);
    },
  );

  it("rejects with the reason of an abort, however the Tasks end", async () => {
    const run = launch(
      Task.all([work(5, bug, { deaf: true }), work(5, Result.ok(), { deaf: true })]),
    );
    run.abort();
    await tick(5);
    expect(run.now).toEqual({ thrown: reason });
  });

  it.each([1, Infinity])(
    "gives no warning for Tasks that leave a listener, %d at a time",
    async (concurrency) => {
      const careless = Task.try(({ signal }) => signal.addEventListener("abort", () => {}));
      const result = await Task.all(Array(100).fill(careless), { concurrency })();
      expect(Result.unwrap(result)).toHaveLength(100);
    },
  );

  it.each([1, 2])(
    "never aborts the signal of a finished Task, %d at a time",
    async (concurrency) => {
      const finished = succeeds(10);
      const tasks = [finished, finished, succeeds(concurrency === 1 ? 1 : 100), fails(10)];
      const failed = launch(Task.all(tasks, { concurrency }));
      const aborted = launch(Task.sequence([finished, succeeds(100)]));
      await tick(40);
      aborted.abort();
      await tick();
      expect([failed.now, aborted.now]).toEqual([
        Result.err("busy"),
        { thrown: aborted.signal.reason },
      ]);
      expect(finished.record.signals.map(({ aborted }) => aborted)).toEqual([false, false, false]);
    },
  );

  it("takes 200,000 Tasks", async () => {
    const result = await Task.all(Array(200_000).fill(Task.ok(1)), { concurrency: 4 })();
    expect(Result.unwrap(result)).toHaveLength(200_000);
  });
});

it("allSettled and validate run everything, and keep the Tasks' order", async () => {
  const tasks = { a: fails(20, "first"), b: succeeds(5), c: fails(10, "second") };
  const runs = [launch(Task.allSettled(tasks)), launch(Task.validate(tasks, { concurrency: 2 }))];
  await tick(20);
  expect(runs.map(({ now }) => now)).toEqual([
    Result.ok({ a: Result.err("first"), b: Result.ok("done"), c: Result.err("second") }),
    Result.err(["first", "second"]),
  ]);
  expect(await Task.validate({ a: Task.ok(0) })()).toEqual(Result.ok({ a: 0 }));
});

describe("race", () => {
  it.each([Result.ok(1), Result.err(1)])(
    "ends with %o, and aborts only the losers",
    async (end) => {
      const [loser, winner] = [succeeds(500), work(10, end)];
      const run = launch(Task.race([loser, winner]));
      await tick(10);
      expect(run.now).toEqual(end);
      expect([loser, winner].map(({ record }) => record.signals[0]?.aborted)).toEqual([
        true,
        false,
      ]);
    },
  );

  it.each([Task.race, Task.firstOk])(
    "answers without a loser that ignores its signal",
    async (race) => {
      const deaf = work(100, Result.ok(), { deaf: true });
      const [won, aborted] = [launch(race([deaf, succeeds(10)])), launch(race([deaf]))];
      aborted.abort();
      await tick(10);
      expect([won.now, aborted.now]).toEqual([Result.ok("done"), "pending"]);
      await tick(90);
      expect(aborted.now).toEqual({ thrown: reason });
    },
  );
});

describe("firstOk", () => {
  it("skips failures, and aborts what it no longer needs", async () => {
    const run = launch(Task.firstOk([fails(5), succeeds(500, "far"), succeeds(10, "near")]));
    await tick(10);
    expect(run.now).toEqual(Result.ok("near"));
  });

  it("tries one at a time on request, and gathers the errors", async () => {
    const unused = succeeds(1);
    const found = launch(Task.firstOk([fails(5), succeeds(5), unused], { concurrency: 1 }));
    const none = launch(Task.firstOk([fails(10, "a"), fails(5, "b")]));
    await tick(10);
    expect([found.now, none.now]).toEqual([Result.ok("done"), Result.err(["a", "b"])]);
    expect(unused.record.starts).toEqual([]);
  });
});
