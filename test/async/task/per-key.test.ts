import {
  type CircuitOpenError,
  flow,
  pipe,
  type QueueFullError,
  Result,
  Task,
  type TimeoutError,
} from "millrace";
import { expect, expectTypeOf, it } from "vitest";
import { launch, succeeds, tick, useCleanClock, work } from "./support.js";

useCleanClock();

const oncePer100 = () => Task.rateLimit({ limit: 1, intervalMs: 100, maxWaiting: 0 });

it("limits each key on its own, and forgets a key with its last call", async () => {
  const perTenant = Task.perKey((tenant: string) => Task.limit(tenant === "large" ? 2 : 1));
  const [large, small] = [succeeds(10), succeeds(10)];
  for (let call = 0; call < 3; call++) {
    launch(perTenant("large")(large));
    launch(perTenant("small")(small));
  }
  await tick(20);
  expect(perTenant.inspect()).toEqual({ keys: 1 });
  await tick(10);
  expect([large.record.starts, small.record.starts]).toEqual([
    [0, 0, 10],
    [0, 10, 20],
  ]);
  expect(perTenant.inspect()).toEqual({ keys: 0 });
});

it("gives a Task that was made before its key was forgotten the key's present policy", async () => {
  const perTenant = Task.perKey(() => Task.limit(1));
  const task = succeeds(10);
  const old = perTenant("a")(task);
  launch(old);
  await tick(10);
  launch(perTenant("a")(task));
  launch(old);
  await tick(20);
  expect(task.record.starts).toEqual([0, 10, 20]);
});

it.each<[string, () => Task.Policy<unknown>]>([
  ["alone", oncePer100],
  ["inside a flow", () => flow(Task.limit(1), oncePer100(), Task.timeout(50))],
  ["inside another perKey", () => Task.perKey(oncePer100)("route")],
])("remembers the used quota of a rate limit %s, and no longer", async (_, make) => {
  const perUser = Task.perKey(make);
  const send = async (user: string) => (await perUser(user)(Task.ok())()).ok;
  await send("ada");
  await tick(99);
  expect([await send("bo"), await send("ada")]).toEqual([true, false]);
  await tick(100);
  await send("cy");
  expect(perUser.inspect()).toEqual({ keys: 1 });
});

it("remembers a breaker's failures and its open circuit, but not for ever", async () => {
  const perHost = Task.perKey(() =>
    Task.circuitBreaker({ minimumCalls: 2, windowMs: 100, resetMs: 1000 }),
  );
  const call = perHost("down")(Task.err("refused"));
  const callOther = perHost("up")(Task.ok());
  await call();
  await callOther();
  await call();
  await tick(999);
  await callOther();
  expect(await call()).toMatchObject({ error: { _tag: "CircuitOpenError" } });
  await tick(101);
  await callOther();
  expect(perHost.inspect()).toEqual({ keys: 1 });
});

it("keeps the slot of work that outlasts its timeout", async () => {
  const perTenant = Task.perKey(() => flow(Task.limit(1), Task.timeout(10)));
  const deaf = work(100, Result.ok(), { deaf: true });
  for (let call = 0; call < 10; call++) {
    launch(perTenant("a")(deaf));
    await tick(20);
  }
  await tick(100);
  expect([deaf.record.peak, perTenant.inspect().keys]).toEqual([1, 0]);
});

it("holds a number of keys that follows those in use", async () => {
  const perUser = Task.perKey(oncePer100);
  let most = 0;
  for (let user = 0; user < 5000; user++) {
    await perUser(user)(Task.ok())();
    if (user % 10 === 9) await tick(10);
    most = Math.max(most, perUser.inspect().keys);
  }
  expect(most).toBeGreaterThanOrEqual(100);
  expect(most).toBeLessThan(200);
});

it("has the cost of a rate limit", async () => {
  const tokens = Task.perKey(() => Task.rateLimit({ limit: 10, intervalMs: 100 }));
  const task = succeeds(1);
  for (const tenant of "aab") launch(pipe(task, tokens(tenant).cost(6)));
  await tick(101);
  expect(task.record.starts).toEqual([0, 0, 100]);
  await expect(tokens("a").cost(11)(task)()).rejects.toThrow("cost must be at most the limit, 10");
});

it("adds the errors of its policy to the type, and offers no method that it lacks", () => {
  const task = Task.ok(1) as Task<number, "down">;
  type With<E> = Task<number, "down" | E>;
  const slots = Task.perKey((_: string) => Task.limit(4));
  expectTypeOf(pipe(task, slots("a"))).toEqualTypeOf<With<never>>();
  expectTypeOf(slots("a")).not.toHaveProperty("inspect");
  expectTypeOf(slots("a")).not.toHaveProperty("cost");
  expectTypeOf(pipe(task, Task.perKey(oncePer100)("a"))).toEqualTypeOf<With<QueueFullError>>();
  const breakers = Task.perKey(() => Task.circuitBreaker());
  expectTypeOf(pipe(task, breakers("a"))).toEqualTypeOf<With<CircuitOpenError>>();
  const stacks = Task.perKey(() => flow(Task.timeout(5), Task.limit(1)));
  expectTypeOf(pipe(task, stacks("a"))).toEqualTypeOf<With<TimeoutError>>();
  // @ts-expect-error: the key is a string
  slots(7);
});
