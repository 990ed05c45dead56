import { fork } from "node:child_process";
import { once } from "node:events";
import { HttpError, Result, Task } from "millrace";
import { sharedRateLimit } from "millrace/redis";
import { expect, it, onTestFinished, vi } from "vitest";
import { connect } from "./connect.js";

const busy = (retryAfterMs: number) => Task.err(new HttpError({ status: 429, retryAfterMs }));

async function connectWithHold() {
  const { options, spent } = await connect();
  const heldMs = () => options.client.pttl(`millrace:rate-limit-hold:${options.key}`);
  return { options: { ...options, limit: 99, intervalMs: 3_600_000 }, spent, heldMs };
}

it("holds back the calls of another process after a 429", { timeout: 120_000 }, async () => {
  const { options } = await connect();
  const caller = new URL("./caller.ts", import.meta.url);
  const child = fork(caller, [options.key], { execArgv: ["--import", "tsx"] });
  onTestFinished(() => void child.kill());
  await once(child, "message");
  const begun = Date.now();
  const refused = await sharedRateLimit({ ...options, limit: 5 })(busy(2500))();
  expect(refused).toMatchObject({ error: { status: 429 } });
  child.send("go");
  const [starts] = await once(child, "message");
  expect(starts).toHaveLength(6);
  expect(Math.min(...starts) - begun).toBeGreaterThan(2490);
});

it("holds for at most a minute, never shortens a hold, and spends no quota on it", async () => {
  const { options, spent, heldMs } = await connectWithHold();
  const quota = sharedRateLimit(options);
  await Promise.all([quota(busy(3_600_000))(), quota(busy(1))()]);
  expect(await heldMs()).toSatisfy((ms: number) => ms > 30_000 && ms <= 60_000);

  const task = vi.fn(Task.ok(1));
  for (const policy of [quota, sharedRateLimit(options), sharedRateLimit(options).cost(0)]) {
    await expect(policy(task)(AbortSignal.timeout(200))).rejects.toBeInstanceOf(DOMException);
  }
  expect([task.mock.calls.length, await spent()]).toEqual([0, 2]);
});

it("is not held by an error that names no wait", async () => {
  const { options, heldMs } = await connectWithHold();
  await sharedRateLimit(options)(Task.err(new HttpError({ status: 500 })))();
  expect(await heldMs()).toBeLessThan(0);
});

it("holds its own calls, and returns the 429, if Redis has gone", async () => {
  const { options } = await connectWithHold();
  const quota = sharedRateLimit({ ...options, whenUnavailable: "allow" });
  const begun = performance.now();
  const refused = await quota(() => {
    options.client.disconnect();
    return busy(500)();
  })();
  expect(refused).toMatchObject({ error: { status: 429 } });
  const waited = await quota(async () => Result.ok(performance.now() - begun))();
  expect(Result.unwrap(waited)).toBeGreaterThan(490);
});
