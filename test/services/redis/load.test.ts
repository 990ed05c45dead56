import { randomUUID } from "node:crypto";
import { Result, Task } from "millrace";
import { sharedRateLimit } from "millrace/redis";
import { createClient } from "redis";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { connect } from "./connect.js";

const HOUR = 3_600_000;
const until = (check: () => unknown) => vi.waitFor(check, 30_000);
const block = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Starts calls, and aborts those that still wait when the test ends. */
function startAll(count: number, call: (index: number) => Task<unknown, unknown>) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort("over"));
  for (let index = 0; index < count; index++) call(index)(stop.signal).catch(() => {});
  return stop;
}

async function nodeRedis() {
  const client = await createClient({ url: process.env.REDIS_URL! }).connect();
  onTestFinished(() => client.destroy());
  return client;
}

describe.each([
  ["ioredis", async () => (await connect()).options.client],
  ["node-redis", nodeRedis],
])("a busy caller on %s", (_, makeClient) => {
  async function lenient() {
    const { options, spent } = await connect();
    const onUnavailable = vi.fn();
    const settings = {
      ...options,
      client: await makeClient(),
      limit: 10,
      intervalMs: HOUR,
      deadlineMs: 1000,
      whenUnavailable: "allow",
      onUnavailable,
    } as const;
    await sharedRateLimit({ ...settings, key: randomUUID() })(Task.ok(1))();
    return { settings, spent, onUnavailable, task: vi.fn(Task.ok(1)) };
  }

  it("starts 10 of 20,000 calls at once, and counts only the next 10", async () => {
    const { settings, spent, onUnavailable, task } = await lenient();
    const call = sharedRateLimit(settings)(task);
    startAll(20_000, () => call);
    await until(async () => expect(await spent()).toBe(20));
    expect([task.mock.calls.length, onUnavailable.mock.calls.length]).toEqual([10, 0]);
  });

  it("starts 10 of 200 calls though the event loop is blocked beyond the deadline", async () => {
    const { settings, spent, onUnavailable, task } = await lenient();
    const { client } = settings;
    const send = client.eval.bind(client) as (...args: unknown[]) => unknown;
    vi.spyOn(client as { eval: typeof send }, "eval").mockImplementationOnce((...args) => {
      setImmediate(block, 1500);
      return send(...args);
    });
    const call = sharedRateLimit(settings)(task);
    startAll(200, () => call);
    await until(async () => expect(await spent()).toBe(20));
    expect([task.mock.calls.length, onUnavailable.mock.calls.length]).toEqual([10, 0]);
  });

  it("starts 10 calls of 10,000 limits that share a client and a key", async () => {
    const { settings, spent, onUnavailable, task } = await lenient();
    startAll(10_000, () => sharedRateLimit(settings)(task));
    await until(async () => expect(await spent()).toBe(10_000));
    await (settings.client as { ping(): Promise<unknown> }).ping();
    expect([task.mock.calls.length, onUnavailable.mock.calls.length]).toEqual([10, 0]);
  });
});

it("lets 100,000 calls wait, rejects one more, and has room again when they leave", async () => {
  const { options } = await connect();
  const call = sharedRateLimit({ ...options, intervalMs: HOUR })(Task.ok(1));
  await Promise.all([call(), call()]);
  const stop = startAll(100_000, () => call);
  await expect(call()).rejects.toThrow(
    new RangeError(
      "sharedRateLimit: the number of waiting calls must be at most 100000, got 100001",
    ),
  );
  stop.abort("enough");
  await expect(call(AbortSignal.timeout(20))).rejects.toMatchObject({ name: "TimeoutError" });
});

it("is forgotten by Task.perKey when no call waits, and its quota is not", async () => {
  const { options, spent } = await connect();
  const perKey = Task.perKey((key: string) =>
    sharedRateLimit({ ...options, key, limit: 10, intervalMs: HOUR }),
  );
  const task = vi.fn(Task.ok(1));
  const call = perKey(options.key).cost(6)(task);
  await call();
  expect(perKey.inspect().keys).toBe(0);

  const stop = startAll(1, () => call);
  await until(async () => expect(await spent()).toBe(12));
  expect([perKey.inspect().keys, task.mock.calls.length]).toEqual([1, 1]);
  stop.abort("enough");
  await until(() => expect(perKey.inspect().keys).toBe(0));
});

describe("cost", () => {
  it("counts a call's weight, for every limit with that key", async () => {
    const { options, spent } = await connect();
    const make = () => sharedRateLimit({ ...options, limit: 100, intervalMs: HOUR });
    expect(await make().cost(60)(Task.ok(1))()).toEqual(Result.ok(1));
    await Promise.all([make().cost(39)(Task.ok(1))(), make()(Task.ok(1))()]);
    expect(await make().cost(0)(Task.ok(1))()).toEqual(Result.ok(1));
    expect(await spent()).toBe(100);
  });

  it("starts calls in the order of their arrival, and never too many for a window", async () => {
    const quota = sharedRateLimit({ ...(await connect()).options, limit: 10 });
    const begun = performance.now();
    const starts: [index: number, ms: number][] = [];
    await Promise.all(
      [6, 10, 1, 1].map((cost, index) =>
        quota.cost(cost)(async () => Result.ok(starts.push([index, performance.now() - begun])))(),
      ),
    );
    expect(starts.map(([index]) => index)).toEqual([0, 1, 2, 3]);
    // A busy machine can only make a call later, so each is checked for not being early.
    expect(starts[1]![1]).toBeGreaterThan(990);
    expect(starts[2]![1]).toBeGreaterThan(1980);
  });

  it("starts those of one request that fit", async () => {
    const { options, spent } = await connect();
    const quota = sharedRateLimit({ ...options, limit: 10, intervalMs: HOUR });
    await quota.cost(5)(Task.ok(1))();
    const started: number[] = [];
    startAll(3, (index) =>
      quota.cost([3, 4, 1][index]!)(async () => Result.ok(started.push(index))),
    );
    await until(async () => expect([await spent(), started]).toEqual([13, [0]]));
  });
});
