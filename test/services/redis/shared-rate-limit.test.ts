import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { getEventListeners, once } from "node:events";
import { Result, Task } from "millrace";
import { RedisUnavailableError, sharedRateLimit } from "millrace/redis";
import { expect, it, onTestFinished, vi } from "vitest";
import { startRedis } from "../servers.js";
import { connect } from "./connect.js";

async function ownRedis(port?: number) {
  const server = await startRedis(port);
  onTestFinished(server.stop);
  return server;
}

const times = <T>(count: number, make: (index: number) => T) =>
  Promise.all(Array.from({ length: count }, (_, index) => make(index)));

it("holds one limit across two processes, which then exit by themselves", async () => {
  const key = randomUUID();
  const children = [1, 2].map(() =>
    fork(new URL("./caller.ts", import.meta.url), [key], { execArgv: ["--import", "tsx"] }),
  );
  onTestFinished(() => {
    for (const child of children) child.kill();
  });
  const exits = Promise.all(children.map((child) => once(child, "exit")));
  const messages = () => Promise.all(children.map((child) => once(child, "message")));
  await messages();
  const begun = Date.now();
  for (const child of children) child.send("go");
  const starts: number[] = (await messages()).flatMap(([sent]) => sent).sort((a, b) => a - b);

  expect(starts).toHaveLength(12);
  // A busy machine can only make a call later, so each is checked for not being early.
  for (const [index, start] of starts.entries()) {
    expect(start - begun).toBeGreaterThanOrEqual(Math.floor(index / 5) * 990);
  }
  expect((await exits).map(([code]) => code)).toEqual([0, 0]);
});

it("starts waiting calls in order, and passes on their Results", async () => {
  const quota = sharedRateLimit((await connect()).options);
  const started: number[] = [];
  const { signal } = new AbortController();
  const results = await times(4, (n) => quota(async () => Result.err(started.push(n)))(signal));
  expect(started).toEqual([0, 1, 2, 3]);
  expect(results).toEqual([1, 2, 3, 4].map((n) => Result.err(n)));
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

it("waits without asking Redis again, until an abort ends the wait", async () => {
  const { options, spent } = await connect();
  const task = vi.fn(Task.ok(1));
  const call = sharedRateLimit({ ...options, intervalMs: 3_600_000 })(task);
  await times(2, () => call());
  const stop = new AbortController();
  const waiting = [call(stop.signal)];
  await vi.waitFor(async () => expect(await spent()).toBe(3), 20_000);
  waiting.push(call(stop.signal), call(stop.signal));
  await options.client.ping();
  stop.abort("enough");
  expect(await Promise.allSettled(waiting)).toMatchObject(Array(3).fill({ reason: "enough" }));
  expect([await spent(), task.mock.calls.length]).toEqual([3, 2]);
});

it("spends nothing on a call that is already aborted, and keeps keys apart", async () => {
  const { options, spent } = await connect();
  await expect(sharedRateLimit(options)(Task.ok(1))(AbortSignal.abort("no"))).rejects.toBe("no");
  await sharedRateLimit({ ...options, key: randomUUID() })(Task.ok(1))();
  expect(await spent()).toBe(0);
});

it("fails calls while Redis is frozen, without piling up requests, and recovers", async () => {
  const server = await ownRedis();
  const { options, spent } = await connect(server.url);
  const task = vi.fn(Task.ok(1));
  const call = sharedRateLimit({ ...options, limit: 99, intervalMs: 60_000, deadlineMs: 200 })(
    task,
  );
  server.process.kill("SIGSTOP");
  const first = await call();
  expect(first.ok || first.error).toBeInstanceOf(RedisUnavailableError);
  expect(first).toMatchObject({ error: { key: options.key, cause: { _tag: "TimeoutError" } } });
  expect((await times(50, () => call())).filter(({ ok }) => ok)).toEqual([]);
  await expect(call(AbortSignal.timeout(1))).rejects.toBeInstanceOf(DOMException);
  expect(task).not.toHaveBeenCalled();

  server.process.kill("SIGCONT");
  expect(await spent()).toBe(0);
  await vi.waitFor(async () => expect(await call()).toEqual(Result.ok(1)), 20_000);
});

it("lets calls through while Redis is down, if told to, and counts again when it is back", async () => {
  const server = await ownRedis();
  const { options, spent } = await connect(server.url);
  const onUnavailable = vi.fn();
  const lenient = { limit: 99, intervalMs: 60_000, deadlineMs: 100, onUnavailable };
  const call = sharedRateLimit({ ...options, ...lenient, whenUnavailable: "allow" })(Task.ok(1));
  await server.stop();
  expect(await times(3, () => call())).toEqual(Array(3).fill(Result.ok(1)));
  expect(onUnavailable.mock.calls).toEqual(Array(3).fill([expect.any(RedisUnavailableError)]));

  await ownRedis(Number(new URL(server.url).port));
  const before = await spent();
  await call();
  expect(await spent()).toBe(before + 1);
});

it("fails the calls that wait for a window if Redis has gone by then", async () => {
  const { options, spent } = await connect();
  const call = sharedRateLimit({ ...options, intervalMs: 2000 })(Task.ok(1));
  const calls = times(5, () => call());
  await vi.waitFor(async () => expect(await spent()).toBe(4), 20_000);
  options.client.disconnect();
  const closed = { error: { cause: { message: "Connection is closed." } } };
  expect(await calls).toMatchObject([{ ok: true }, { ok: true }, closed, closed, closed]);
});
