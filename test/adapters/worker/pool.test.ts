import { getEventListeners } from "node:events";
import { fileURLToPath } from "node:url";
import { pipe, Result, Stream, type Task, TimeoutError, Workflow } from "millrace";
import { WorkerDiedError, workerPool } from "millrace/worker";
import { afterAll, expect, expectTypeOf, it, vi } from "vitest";
import type * as Jobs from "./jobs.js";
import { TooLarge } from "./jobs.js";

const module = new URL("./jobs.ts", import.meta.url);
const pool = workerPool<typeof Jobs>(module, { threads: 2, classes: [TooLarge], maxMemoryMb: 100 });
afterAll(() => pool.close());

const until = (check: () => void) => vi.waitFor(check, { timeout: 50_000, interval: 5 });

function latch() {
  const cells = new Int32Array(new SharedArrayBuffer(12));
  return {
    cells,
    held: (count: number) => until(() => expect(Atomics.load(cells, 0)).toBe(count)),
    release() {
      Atomics.store(cells, 1, 1);
      Atomics.notify(cells, 1);
    },
  };
}

it("runs an export on another thread, whether it gives a value, a Result or a Task", async () => {
  expect(Result.unwrap(await pool.task("whichThread")())).toBeGreaterThan(0);
  expect(await pool.task("add", 2, 3)()).toEqual(Result.ok(5));
  expect(await pool.task("halve", 8)()).toEqual(Result.ok(4));
  expect(await pool.task("asTask", 1)()).toEqual(Result.ok(1));
});

it("takes its types from the module", () => {
  expectTypeOf(pool.task("add", 1)).toEqualTypeOf<Task<number, WorkerDiedError>>();
  expectTypeOf(pool.task("whichThread")).toEqualTypeOf<Task<number, WorkerDiedError>>();
  expectTypeOf(pool.task("halve", 1)).toEqualTypeOf<Task<number, TooLarge | WorkerDiedError>>();
  // @ts-expect-error it takes numbers
  pool.task("add", "1");
  // @ts-expect-error it is no function
  pool.task("version");
});

it("brings back an Err with its class, tag and fields", async () => {
  const result = await pool.task("halve", 11)();
  expect(result).toMatchObject({
    ok: false,
    error: { _tag: "TooLarge", size: 11, at: new Date(0) },
  });
  expect(result.ok || result.error).toBeInstanceOf(TooLarge);
});

it("throws what the job throws, with the job's stack", async () => {
  const thrown = await pool
    .task("crash", false)()
    .catch((error) => error);
  expect(thrown).toBeInstanceOf(RangeError);
  expect(thrown).toMatchObject({ code: "E_BUG", stack: expect.stringContaining("jobs.ts") });
  await expect(pool.task("crash", true)()).rejects.toMatchObject({
    name: "RangeError",
    message: "bug",
    code: "E_BUG",
  });
});

it("brings back one of Millrace's errors as an instance of its class", async () => {
  const result = await pool.task("late")();
  expect(result.ok || result.error).toBeInstanceOf(TimeoutError);
});

it.each([
  [undefined],
  [{ ok: true }],
  [{ binary: 1 }],
  [{ cents: 4n, tags: new Set(["a"]), bytes: Buffer.from("hi") }],
  [Buffer.from("tea").subarray(1)],
  [new Float64Array([0.5])],
])("copies %o there and back", async (value) => {
  expect(await pool.task("echo", value)()).toStrictEqual(Result.ok(value));
});

it("rejects for what cannot be copied, and for a missing export or module", async () => {
  await expect(pool.task("echo", () => 1)()).rejects.toThrow("it is a function");
  await expect(pool.task("unsendable")()).rejects.toThrow("value.callback cannot be stored");
  await expect(pool.task("nope" as "whichThread")()).rejects.toThrow(
    'pool.task: the export "nope" must be a function, got undefined',
  );
  const lost = workerPool(fileURLToPath(new URL("./lost.js", import.meta.url)));
  await expect(lost.task("any")()).rejects.toThrow("lost.js");
  await lost.close();
});

it("works in Stream.mapTask and as a workflow step, and leaves no listener", async () => {
  const halves = await pipe(
    [2, 12, 6],
    Stream.mapTask((size) => pool.task("halve", size), { concurrency: pool.threads }),
    Stream.toArray(),
  );
  expect(halves).toMatchObject([{ value: 1 }, { error: { item: 12 } }, { value: 3 }]);
  const workflow = Workflow.create("sum").try("sum", () => pool.task("add", 1));
  expect((await workflow.run({})).context).toEqual({ sum: 2 });

  const { signal } = new AbortController();
  await Promise.all(Array.from({ length: 20 }, (_, n) => pool.task("add", n)(signal)));
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

it("runs as many jobs at once as it has threads, and drops one that is aborted as it waits", async () => {
  const { cells, held, release } = latch();
  const stop = new AbortController();
  const running = [pool.task("hold", cells)(), pool.task("hold", cells)()];
  const waiting = pool.task("hold", cells)(stop.signal);
  await held(2);
  stop.abort("enough");
  await expect(waiting).rejects.toBe("enough");
  release();
  expect(new Set((await Promise.all(running)).map((r) => Result.unwrap(r))).size).toBe(2);
  expect(cells[0]).toBe(2);
});

it("on abort rejects with the reason and kills the thread, so finally does not run", async () => {
  const { cells, held, release } = latch();
  const stop = new AbortController();
  const running = pool.task("hold", cells)(stop.signal);
  await held(1);
  const reason = new Error("stop");
  stop.abort(reason);
  await expect(running).rejects.toBe(reason);
  release();
  expect(await pool.task("add", 1)()).toEqual(Result.ok(2));
  expect(cells[2]).toBe(0);
  await expect(pool.task("add", 1)(stop.signal)).rejects.toBe(reason);
});

it("fails only the job whose thread dies, not those beside it or behind it", async () => {
  const { cells, release } = latch();
  const beside = pool.task("hold", cells)();
  const deaths = (["exit", "uncaught", "memory"] as const).map((how) => pool.task("die", how)());
  expect(await pool.task("add", 1)()).toEqual(Result.ok(2));
  release();
  expect((await beside).ok).toBe(true);
  const errors = (await Promise.all(deaths)).map((result) => result.ok || result.error);
  expect(errors[0]).toBeInstanceOf(WorkerDiedError);
  expect(errors).toMatchObject([
    { job: "die", cause: { message: "worker exited with code: 3" } },
    { cause: { message: "late" } },
    { cause: { code: "ERR_WORKER_OUT_OF_MEMORY" } },
  ]);
});

it("warns of a thread that dies while idle, and goes on", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  await pool.task("leaveBomb")();
  await until(() => expect(warn.mock.calls[0]?.[0]).toContain("late"));
  expect(await pool.task("add", 1)()).toEqual(Result.ok(2));
});

it("fails a job whose thread cannot start, and says why", async () => {
  const cramped = workerPool<typeof Jobs>(module, { maxMemoryMb: 4 });
  expect(await cramped.task("add", 1)()).toMatchObject({
    error: { _tag: "WorkerDiedError", cause: { code: "ERR_WORKER_OUT_OF_MEMORY" } },
  });
  await cramped.close();
});

it("closes after its waiting jobs, and takes no more", async () => {
  const paths = workerPool<{ basename(path: string): string }>("node:path", { threads: 1 });
  const jobs = ["/a", "/b"].map((path) => paths.task("basename", path)());
  await paths.close();
  expect(await Promise.all(jobs)).toEqual([Result.ok("a"), Result.ok("b")]);
  await expect(paths.task("basename", "/c")()).rejects.toThrow("pool.task: the pool is closed");
});

it("names a bad argument", () => {
  expect(() => workerPool("./jobs.js")).toThrow("workerPool: module must be an absolute path or");
  expect(() => workerPool(module, { threads: 0 })).toThrow("threads must be at least 1, got 0");
  expect(() => workerPool(module, { maxMemoryMb: -1 })).toThrow("maxMemoryMb must be at least 1");
  expect(() => pool.task(1 as unknown as "whichThread")).toThrow(
    "pool.task: name must be a string, got 1",
  );
});
