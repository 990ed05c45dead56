import { pipe, Task } from "millrace";
import { type RedisUnavailableError, sharedRateLimit } from "millrace/redis";
import { createClient, createClientPool, createCluster } from "redis";
import { expect, expectTypeOf, it } from "vitest";

const options = { client: { eval() {} }, key: "mail", limit: 5, intervalMs: 1000 };

it.each([
  [{ intervalMs: 1500 }, "intervalMs must be a multiple of 1000, got 1500"],
  [{ intervalMs: Infinity }, "intervalMs must be a multiple of 1000, got Infinity"],
  [{ intervalMs: 100 }, "intervalMs must be at least 1000, got 100"],
  [{ limit: 0 }, "limit must be at least 1, got 0"],
  [{ limit: Infinity }, "limit must be finite"],
  [{ key: "" }, "key must be a string that is not empty"],
  [{ client: "redis://localhost" }, "client must be a Redis client"],
  [{ deadlineMs: 0 }, "deadlineMs must be at least 1, got 0"],
  [{ whenUnavailable: "open" }, 'whenUnavailable must be "fail" or "allow", got "open"'],
])("refuses %o", (wrong, message) => {
  expect(() => sharedRateLimit({ ...options, ...(wrong as object) })).toThrow(
    `sharedRateLimit: ${message}`,
  );
});

it.each([
  ["legacy() of node-redis", createClient().legacy()],
  ["legacyMode of node-redis 4", { eval() {}, v4: {}, options: { legacyMode: true } }],
  ["node-redis 3", { eval() {}, internal_send_command() {} }],
])("refuses a client that takes callbacks: %s", (_, client) => {
  expect(() => sharedRateLimit({ ...options, client: client as never })).toThrow(
    "sharedRateLimit: client must be a client that returns promises, not one in legacy mode",
  );
});

it.each([
  [6, "cost must be at most the limit, 5, got 6"],
  [1.5, "cost must be a whole number, got 1.5"],
  [-1, "cost must be at least 0, got -1"],
])("refuses a cost of %d at once, as Task.rateLimit does", (cost, message) => {
  expect(() => sharedRateLimit(options).cost(cost)).toThrow(
    new RangeError(`sharedRateLimit: ${message}`),
  );
});

it("takes the other clients of node-redis", () => {
  for (const client of [createClient(), createClientPool(), createCluster({ rootNodes: [] })]) {
    expect(sharedRateLimit({ ...options, client })).toBeTypeOf("function");
  }
});

it("does not take a client that gives no promise for an outage", async () => {
  const call = sharedRateLimit({ ...options, whenUnavailable: "allow" })(Task.ok(1));
  await expect(call()).rejects.toThrow("what client.eval returns must be a promise");
});

it("adds its error to a Task's type only if it can fail", () => {
  const task: Task<number, "own"> = Task.ok(1);
  expectTypeOf(pipe(task, sharedRateLimit(options))).toEqualTypeOf<
    Task<number, "own" | RedisUnavailableError>
  >();
  expectTypeOf(pipe(task, sharedRateLimit(options).cost(2))).toEqualTypeOf<
    Task<number, "own" | RedisUnavailableError>
  >();
  const lenient = sharedRateLimit({ ...options, whenUnavailable: "allow" });
  expectTypeOf(pipe(task, lenient)).toEqualTypeOf<Task<number, "own">>();
});
