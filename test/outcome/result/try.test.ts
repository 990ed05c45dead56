import { Result, UnhandledException } from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";
import { bug, throwBug, thrownBy } from "../fixtures.js";

const { ok, err } = Result;

describe("the doors from exceptions to Err", () => {
  it("give an UnhandledException with the original as its cause", async () => {
    for (const result of [
      Result.try(throwBug),
      Result.fromThrowable(throwBug)(),
      await Result.tryPromise(throwBug),
      await Result.tryPromise(() => Promise.reject(bug)),
      await Result.fromThrowableAsync(throwBug)(),
    ]) {
      const error = result.ok ? undefined : result.error;
      expect(error).toBeInstanceOf(UnhandledException);
      expect(error?.cause).toBe(bug);
      expect(error?.message).toBe("a bug");
    }
  });

  it.each([undefined, null, "text", Symbol("s"), Object.create(null)])(
    "take anything that is thrown (%#)",
    (cause) => {
      expect(
        Result.try(() => {
          throw cause;
        }),
      ).toMatchObject({ ok: false, error: { cause } });
    },
  );

  it("map what is thrown, also before the promise exists", async () => {
    expect(Result.try(throwBug, String)).toEqual(err("TypeError: a bug"));
    expect(await Result.tryPromise(throwBug, async (thrown) => [thrown])).toEqual(err([bug]));
    expectTypeOf(
      Result.try(
        () => 1,
        () => "bad",
      ),
    ).toEqualTypeOf<Result<number, "bad">>();
    expectTypeOf(
      Result.try(
        () => 1,
        (thrown) => thrown,
      ),
    ).toEqualTypeOf<Result<number, unknown>>();
    expectTypeOf(Result.tryPromise(async () => 1)).toEqualTypeOf<
      Promise<Result<number, UnhandledException>>
    >();
  });

  it("let the mapper's own exception through", async () => {
    expect(thrownBy(() => Result.try(() => JSON.parse("{"), throwBug))).toBe(bug);
    await expect(Result.tryPromise(() => Promise.reject(1), throwBug)).rejects.toBe(bug);
  });

  it("pass on arguments and this", async () => {
    function times(this: { rate: number }, n: number) {
      return this.rate * n;
    }
    const till = {
      rate: 3,
      now: Result.fromThrowable(times),
      later: Result.fromThrowableAsync(times),
    };
    expect([till.now(2), await till.later(2)]).toEqual([ok(6), ok(6)]);
  });

  it("refuse a promise that would escape, and name the function for it", () => {
    // @ts-expect-error the types refuse it too
    expect(() => Result.try(async () => throwBug())).toThrow("use Result.tryPromise");
    // @ts-expect-error the types refuse it too
    expect(Result.fromThrowable(async () => 1)).toThrow("use Result.fromThrowableAsync");
  });

  it("do not turn their own misuse into an Err", () => {
    expect(() => Result.try(7 as never)).toThrow("Result.try: callback must be a function, got 7");
    expect(() => Result.tryPromise(Promise.resolve() as never)).toThrow(
      "callback must be a function, got a promise",
    );
    expect(() => Result.fromThrowable(String, "bad" as never)).toThrow(
      'toError must be a function, got "bad"',
    );
  });
});
