import { pipe, Result, Stream, Task } from "millrace";
import { expect, it, vi } from "vitest";
import { tracked } from "./support.js";

const check = (n: number) => (n === 2 ? Result.err("declined") : Result.ok("fine"));

it.each<[string, (n: number) => unknown]>([
  ["a Result", check],
  ["a promise of one", async (n) => check(n)],
  ["a Task", (n) => async () => check(n)],
])("tap passes an item on after %s that is Ok, and fails with an Err", async (_, callback) => {
  const source = tracked([1, 2, 3]);
  const seen: number[] = [];
  const run = Stream.forEach(Stream.tap(source, callback), (n) => seen.push(n));
  await expect(run).rejects.toBe("declined");
  expect([seen, source.closed]).toEqual([[1], 1]);
});

it("tap gives a Task the signal of its call", async () => {
  const controller = new AbortController();
  const slow = Stream.tap([1], () => Task.delay(Task.ok(1), 60_000));
  const run = Stream.count(slow, controller);
  controller.abort("enough");
  await expect(run).rejects.toBe("enough");
});

it.each<[string, (callback: () => unknown) => Promise<unknown>]>([
  ["forEach", (callback) => Stream.forEach([1], callback)],
  ["divert", (callback) => Stream.count(Stream.divert([Result.err(1)], callback))],
  ["progress", (callback) => Stream.count(Stream.progress([1], callback))],
])("%s fails with an Err that the compiler could not see", async (_, run) => {
  await expect(run(() => check(2))).rejects.toBe("declined");
  await expect(run(async () => check(2))).rejects.toBe("declined");
});

async function* later() {
  yield await Promise.resolve(1);
}
const deep = (callback: () => unknown) =>
  pipe(
    later(),
    Stream.map(callback),
    Stream.drop(0),
    Stream.drop(0),
    Stream.drop(0),
    Stream.drop(0),
  );

function explode(): never {
  throw new Error("bug");
}
const readers = {
  async anEnd(stream: Stream<unknown>) {
    await Stream.toArray(stream);
  },
  async aLoop(stream: Stream<unknown>) {
    for await (const _ of stream);
  },
};

it.each(Object.entries(readers))("keeps %s and its callers in a stack", async (name, read) => {
  for (const callback of [explode, () => Promise.resolve().then(explode)]) {
    async function handleRequest() {
      await read(deep(callback));
    }
    const { stack } = await handleRequest().catch((error) => error);
    expect(stack).toMatch(new RegExp(`^Error: bug\\n.*explode[^]*${name}[^]*handleRequest`));
  }
});

it("leaves the reason of an abort alone, and adds no caller twice", async () => {
  const [reason, shared] = [new Error("enough"), new Error("bug")];
  const { stack } = reason;
  await expect(Stream.count([1], { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  expect(reason.stack).toBe(stack);
  const stacks = new Set();
  for (let run = 0; run < 3; run++) {
    await readers.anEnd(deep(() => Promise.reject(shared))).catch(() => stacks.add(shared.stack));
  }
  expect(stacks.size).toBe(1);
});

it("starts no call that waits for a limit after another call has thrown", async () => {
  const [limit, work] = [Task.limit(1), vi.fn(() => Promise.reject("bug"))];
  const calls = Stream.mapTask([1, 2, 3], () => limit(work), { concurrency: 3 });
  await expect(Stream.count(calls)).rejects.toBe("bug");
  expect(work).toHaveBeenCalledOnce();
});

it("fails, and does not hang, if a call needs the slot that its own stream holds", async () => {
  const limit = Task.limit(1);
  const calls = Stream.mapTask([1], (n) => limit(Task.ok(n)));
  await expect(Stream.count(Stream.withPolicy(calls, limit))).rejects.toThrow("Task.limit");
});
