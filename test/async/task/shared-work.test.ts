import { AsyncLocalStorage } from "node:async_hooks";
import { Result, Task } from "millrace";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import type { AnyTask } from "./schedules.js";
import { launch, succeeds, tick, useCleanClock, watch, work } from "./support.js";

useCleanClock();

type Sharer = (load: AnyTask) => AnyTask;
const sharers: [string, Sharer][] = [
  ["cache", (load) => Task.cache(() => load)()],
  ["share", (load) => Task.share(() => load)()],
  [
    "batch",
    (load) => {
      const loadAll = () => Task.map(load, (value) => new Map([[1, value]]));
      return Task.batch<number, ReturnType<typeof loadAll>>(loadAll, { maxWaitMs: 1 })(1);
    },
  ],
];

describe.each(sharers)("%s", (_, share) => {
  it.each([undefined, "maker"])("loads in the context of its maker (%s)", async (maker) => {
    const tenant = new AsyncLocalStorage<string | undefined>();
    const shared = tenant.run(maker, () => share(async () => Result.ok(tenant.getStore())));
    const ask = Task.map(shared, (loadedAs) => [loadedAs, tenant.getStore()]);
    const runs = ["north", "south"].map((name) => tenant.run(name, () => launch(ask)));
    await tick(1);
    expect(runs.map(({ now }) => now)).toEqual([
      Result.ok([maker, "north"]),
      Result.ok([maker, "south"]),
    ]);
  });

  it("gives new callers a new load once the first caller of a stuck one has given up", async () => {
    const loads: AnyTask[] = [() => new Promise(() => {})];
    const shared = share((signal) => (loads.shift() ?? succeeds(5))(signal));
    const runs = [];
    for (let at = 0; at < 1000; at += 20) {
      runs.push(launch(Task.timeout(shared, 400)));
      await tick(20);
    }
    await tick(400);
    expect(runs.slice(20).map(({ now }) => now)).toEqual(Array(30).fill(Result.ok("done")));
  });
});

describe("keys", () => {
  const load = (user: { id?: unknown; name: string }) => Task.ok(user.name);
  const key = (user: { id?: unknown }) => user.id as string;

  describe.each([
    ["Task.cache", Task.cache],
    ["Task.share", Task.share as typeof Task.cache],
  ])("%s", (name, share) => {
    it.each([undefined, null, Number.NaN, {}, [[1]], String])("refuses the key %s", async (id) => {
      const loadName = share(load, { key });
      await expect(loadName({ id, name: "Ada" })()).rejects.toThrow(`${name}: what key returns`);
    });

    it("refuses an object for which it has no key", async () => {
      await expect(share(load)({ name: "Ada" })()).rejects.toThrow("unless the key option");
    });
  });

  it("perKey refuses a key that would never match", () => {
    const perUser = Task.perKey(() => Task.limit(1));
    // @ts-expect-error: an array is no key.
    expect(() => perUser(["ada", "login"])).toThrow("Task.perKey: key must be");
    // @ts-expect-error: nor is undefined.
    expect(() => perUser(undefined)).toThrow("Task.perKey: key must be");
  });

  it("batch refuses a Map whose keys are of another type", async () => {
    const find = (ids: number[]) => Task.ok(new Map(ids.map((id) => [String(id), id])));
    await expect(Task.batch(find)(7)()).rejects.toThrow("Task.batch: a key in the Map");
  });
});

// workerd cancels a request that has nothing of its own to wait for.
it.each<[string, Sharer]>([
  ...sharers,
  ["limit", Task.limit(1)],
  ["rateLimit", Task.rateLimit({ limit: 1, intervalMs: 50 })],
])("on Cloudflare Workers, each caller that waits in %s holds a timer", async (_, share) => {
  vi.stubGlobal("WebSocketPair", class {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const task = share(work(50, Result.ok("done")));
  const runs = [launch(task), launch(task)];
  await tick(5);
  const before = vi.getTimerCount();
  runs.push(launch(task));
  expect(vi.getTimerCount()).toBeGreaterThan(before);
  await tick(200);
  expect(runs.map(({ now }) => now)).toEqual(Array(3).fill(Result.ok("done")));
});

it.each(sharers)("on Cloudflare Workers, a load of %s outlives its request", async (_, share) => {
  const extensions: Promise<void>[] = [];
  const workers = { waitUntil: (promise: Promise<void>) => extensions.push(promise) };
  const getBuiltinModule = (name: string) => (name === "cloudflare:workers" ? workers : undefined);
  vi.stubGlobal("WebSocketPair", class {});
  vi.stubGlobal(
    "process",
    Object.create(process, { getBuiltinModule: { value: getBuiltinModule } }),
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  const task = share(succeeds(50));
  launch(Task.timeout(task, 10));
  launch(task);
  // Each caller has extended its own request while it waits. The load starts after that.
  extensions.length = 0;
  await tick(2);
  const firstRequest = watch(Promise.all(extensions));
  await tick(20);
  expect(firstRequest.now).toBe("pending");
  await tick(50);
  expect(firstRequest.now).not.toBe("pending");
});
