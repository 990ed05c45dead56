import { Result } from "millrace";
import { describe, expect, it } from "vitest";
import { bug, throwBug, thrownBy } from "../fixtures.js";

const { ok, err } = Result;

describe("Result.gen", () => {
  it("ends at an Err, runs finally and skips catch", () => {
    const log: string[] = [];
    const result = Result.gen(function* (bind) {
      try {
        log.push(yield* bind(ok("first")));
        yield* bind(err("offline"));
        log.push("after");
      } catch {
        log.push("catch");
      } finally {
        log.push(yield* bind(ok("finally")));
      }
      return ok(1);
    });
    expect(result).toEqual(err("offline"));
    expect(log).toEqual(["first", "finally"]);
  });

  it("keeps the first Err and runs the outer finally when a cleanup fails too", () => {
    let closed = false;
    const result = Result.gen(function* (bind) {
      try {
        try {
          return ok(yield* bind(err("first")));
        } finally {
          yield* bind(err("cleanup"));
        }
      } finally {
        closed = true;
      }
    });
    expect([result, closed]).toEqual([err("first"), true]);
  });

  it("lets an exception through unchanged, from the body or from a finally", () => {
    const inBody = () =>
      Result.gen(function* (bind) {
        yield* bind(ok(1));
        return throwBug();
      });
    const inFinally = () =>
      Result.gen(function* (bind) {
        try {
          return ok(yield* bind(err(1)));
        } finally {
          throwBug();
        }
      });
    expect(thrownBy(inBody)).toBe(bug);
    expect(thrownBy(inFinally)).toBe(bug);
  });

  it("handles 100,000 binds", () => {
    const sum = Result.gen(function* (bind) {
      let total = 0;
      for (let i = 0; i < 100_000; i++) total += yield* bind(ok(1));
      return ok(total);
    });
    expect(sum).toEqual(ok(100_000));
  });

  it("names each way to misuse it", () => {
    const run = (body: (bind: Result.Bind) => unknown) => () => Result.gen(body as never);
    expect(
      run(async function* () {
        yield 1;
      }),
    ).toThrow("Task.gen");
    for (const returned of [ok(1), undefined, null, "text", [1]]) {
      expect(run(() => returned)).toThrow("Result.gen: body must be a generator function");
    }
    expect(
      run(function* (bind) {
        yield bind(ok(1));
      }),
    ).toThrow("write yield* bind");
    expect(
      run(function* () {
        yield ok(1);
      }),
    ).toThrow("write yield* bind");
    expect(
      run(function* (bind) {
        return yield* bind(ok(1));
      }),
    ).toThrow("the returned value must be a Result, got 1");
    expect(
      run(function* (bind) {
        yield* bind(7 as never);
      }),
    ).toThrow("the argument of bind must be a Result, got 7");
  });
});
