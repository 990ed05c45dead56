// A program can hold the ES build and the CommonJS build at once. `other` is such a second copy.
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import * as ours from "millrace";
import { compile } from "millrace/jit";
import { describe, expect, it } from "vitest";
import { entries, root } from "../../tooling/repository.js";
import { counting } from "../support/sources.js";

const runTimeEntries = entries().filter(({ source }) => !source.includes("/lib/tools/"));

function secondCopy() {
  const contents = runTimeEntries
    .map(({ specifier }, index) => `export * as entry${index} from "${specifier}";`)
    .join("\n");
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    alias: Object.fromEntries(runTimeEntries.map(({ specifier, source }) => [specifier, source])),
    bundle: true,
    format: "cjs",
    platform: "node",
    packages: "external",
    logLevel: "error",
    write: false,
  });
  const module = { exports: {} as Record<string, Record<string, unknown>> };
  new Function("module", "require", outputFiles[0]!.text)(module, createRequire(import.meta.url));
  return runTimeEntries.map((_, index) => module.exports[`entry${index}`]!);
}

const otherEntries = secondCopy();
const other = otherEntries[0] as unknown as typeof ours;
const ourEntries = await Promise.all(runTimeEntries.map(({ source }) => import(source)));

type ErrorClass = new () => Error;
const errorClasses = ourEntries.flatMap((entry, index) =>
  Object.entries<ErrorClass>(entry)
    .filter(([, value]) => value.prototype instanceof Error)
    .map(([name, Ours]) => ({ name, Ours, Other: otherEntries[index]![name] as ErrorClass })),
);

describe("instanceof", () => {
  it("has classes from two copies to compare", () => {
    expect(errorClasses.map(({ name }) => name)).toContain("WorkerDiedError");
    expect(other.TimeoutError).not.toBe(ours.TimeoutError);
  });

  it.each(errorClasses)(
    "knows a $name from the other copy, and nothing else",
    ({ Ours, Other }) => {
      const matching = errorClasses.filter(
        (each) => Object.create(each.Other.prototype) instanceof Ours,
      );
      expect([...new Set(matching.map((each) => each.Other))]).toEqual([Other]);
      expect(Object.create(Ours.prototype) instanceof Other).toBe(true);
      const strangers: unknown[] = [null, undefined, 1, "text", {}, new Error()];
      expect(strangers.filter((value) => value instanceof Ours)).toEqual([]);
    },
  );

  it("does not take a user's class with the same tag for ours", () => {
    class Mine extends ours.TaggedError("TimeoutError") {}
    expect(new Mine() instanceof ours.TimeoutError).toBe(false);
    expect(new ours.TimeoutError({ ms: 1 }) instanceof Mine).toBe(false);
  });

  it("keeps a user's subclass narrower than ours", () => {
    class Slow extends ours.TimeoutError {}
    expect(new Slow({ ms: 1 }) instanceof Slow).toBe(true);
    expect(new Slow({ ms: 1 }) instanceof other.TimeoutError).toBe(true);
    expect(new ours.TimeoutError({ ms: 1 }) instanceof Slow).toBe(false);
  });
});

describe("a step from the other copy", () => {
  const { Middleware, pipe, Result, Stream, Task, Workflow } = ours;

  it.each([
    ["flow", ours.flow],
    ["compile", compile as typeof ours.flow],
  ])("is fused by %s, which stops early", (_, join) => {
    const source = counting();
    const run = join(
      (numbers: Iterable<number>) => numbers,
      other.filter((n) => n % 2 === 0),
      ours.map((n) => n * 10),
      other.take(2),
    );
    expect(run(source)).toEqual([0, 20]);
    expect(source).toMatchObject({ reads: 3, closed: 1 });
  });

  it("joins a Pipeline", () => {
    const joined = ours.Pipeline.of(2).concat(other.Pipeline.from((n: number) => n * 3));
    expect(joined.run()).toBe(6);
  });

  it("takes a Result, and keeps its error through serialize", () => {
    const failed = Result.gen(function* (bind) {
      return Result.ok(yield* bind(other.Result.try(() => JSON.parse("{"))));
    });
    const copy = other.deserialize(ours.serialize(failed)) as ours.Result.Err<unknown>;
    expect(copy.error).toBeInstanceOf(ours.UnhandledException);
  });

  it("times out a Task, which is then retried", async () => {
    const signals: (AbortSignal | undefined)[] = [];
    const hangs = Task.try(({ signal }) => new Promise<never>(() => signals.push(signal)));
    const when = (error: unknown) => error instanceof ours.TimeoutError;
    await pipe(hangs, other.Task.timeout(1), Task.retry({ attempts: 2, delayMs: 0, when }))();
    expect(signals.map((signal) => signal?.aborted)).toEqual([true, true]);
  });

  it("loses no item that it has read when until stops the stream", async () => {
    const stop = new AbortController();
    const source = counting();
    const items = await pipe(
      source,
      other.Stream.map(async (n) => n, { concurrency: 4 }),
      Stream.until(stop.signal),
      other.Stream.tap((n) => n === 2 && stop.abort()),
      Stream.toArray(),
    );
    expect(source.reads).toBeGreaterThan(3);
    expect(items).toEqual(ours.range(0, source.reads));
  });

  it("gives no half line after until", async () => {
    const stop = new AbortController();
    const lines = await pipe(
      ["one\ntw", "o\n"],
      Stream.until(stop.signal),
      other.Stream.lines(),
      Stream.tap(() => stop.abort()),
      Stream.toArray(),
    );
    expect(lines).toEqual(["one"]);
  });

  it("retries the rest of a middleware stack", async () => {
    let calls = 0;
    const retry = other.Middleware.fromPolicy(Task.retry({ attempts: 3, delayMs: 0 }));
    const handle = Middleware.compose([retry, () => (++calls < 3 ? Result.err("busy") : "done")]);
    expect(await handle({})).toBe("done");
  });

  it("runs inside a Workflow, and is undone by it", async () => {
    const undone: number[] = [];
    const inner = other.Workflow.create("inner").try("seat", () => other.Task.ok(7), {
      undo: ({ seat }) => void undone.push(seat),
    });
    const report = await Workflow.create("outer")
      .use("booking", inner)
      .try("payment", () => other.Task.err("declined"))
      .run({});
    expect([report.status, report.error, undone]).toEqual(["failed", "declined", [7]]);
  });
});
