import { Result, Task } from "millrace";
import { expect, it } from "vitest";
import { bug, launch, reason, succeeds, tick, useCleanClock, work } from "./support.js";

useCleanClock();

/** Each run gives its own number. */
function counter(options?: Task.CacheOptions<string>, ms?: number) {
  let runs = 0;
  const load = Task.cache((_: string) => (ms ? succeeds(ms, ++runs) : Task.ok(++runs)), options);
  const get = async (...keys: string[]) => {
    const values = [];
    for (const key of keys) values.push(Result.unwrap(await load(key)()));
    return values;
  };
  return { load, get };
}

it("keeps every Ok, undefined too, and no Err or exception", async () => {
  const outcomes = [Result.err("busy"), bug, Result.ok(undefined), Result.ok("never asked for")];
  const load = Task.cache(() => work(1, outcomes.shift()!));
  const seen = [];
  for (let call = 0; call < 4; call++) {
    const run = launch(load());
    await tick(1);
    seen.push(run.now);
  }
  expect(seen).toEqual([Result.err("busy"), { thrown: bug }, Result.ok(), Result.ok()]);
});

it("shares a run, which one caller's abort leaves alone", async () => {
  const { load } = counter({}, 10);
  const runs = [launch(load("a")), launch(load("a"))];
  runs[0]!.abort();
  await tick(10);
  expect(runs.map(({ now }) => now)).toEqual([{ thrown: reason }, Result.ok(1)]);
  expect(await load("a")()).toEqual(Result.ok(1));
  await expect(load("a")(AbortSignal.abort(reason))).rejects.toBe(reason);
});

it("counts ttlMs from the arrival of the value, however often it is used", async () => {
  const { load } = counter({ ttlMs: 100 }, 10);
  launch(load("a"));
  await tick(109);
  expect(await load("a")()).toEqual(Result.ok(1));
  await tick(1);
  const run = launch(load("a"));
  await tick(10);
  expect(run.now).toEqual(Result.ok(2));
});

it("drops the least recently used value, and keeps 1,000 by default", async () => {
  expect(await counter({ maxSize: 2 }).get(..."abacab")).toEqual([1, 2, 1, 3, 1, 4]);
  const { get } = counter();
  await get(...Array.from({ length: 1001 }, (_, index) => String(index)));
  expect(await get("1", "0")).toEqual([2, 1002]);
});

it("goes by `key`, also in delete", async () => {
  const { load, get } = counter({ key: (name) => name.toLowerCase() });
  expect(await get("a", "A", "b")).toEqual([1, 1, 2]);
  load.delete("A");
  expect(await get("a", "b")).toEqual([3, 2]);
  load.clear();
  expect(await get("a", "b")).toEqual([4, 5]);
});

it.each(["delete", "clear"] as const)(
  "neither keeps nor shares a run from before %s",
  async (forget) => {
    const tasks = [succeeds(50, "stale"), succeeds(10, "fresh")];
    const load = Task.cache(() => tasks.shift()!);
    const before = launch(load());
    load[forget]();
    const after = launch(load());
    await tick(50);
    expect([before.now, after.now, await load()()]).toEqual(
      ["stale", "fresh", "fresh"].map((value) => Result.ok(value)),
    );
  },
);
