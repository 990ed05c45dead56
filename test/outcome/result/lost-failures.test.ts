import { Panic, Result, Task } from "millrace";
import { expect, expectTypeOf, it, vi } from "vitest";
import { bothWays, bug, throwBug, thrownBy } from "../fixtures.js";

const { ok, err } = Result;
const declined = () => err("declined");

it("tap and tapError pass on their callback's Err, and nothing else", () => {
  expect(bothWays(Result.tap, ok(1), declined)).toEqual(declined());
  expect(bothWays(Result.tapError, err("busy"), declined)).toEqual(declined());
  expect(bothWays(Result.tap, ok(1), () => ok(2))).toEqual(ok(1));
  expect(bothWays(Result.tapError, err("busy"), () => ok(2))).toEqual(err("busy"));
  expectTypeOf(Result.tap(ok(1), declined)).toEqualTypeOf<Result<number, "declined">>();
});

it("their async forms also run a Task", async () => {
  for (const output of [declined(), Promise.resolve(declined()), Task.err("declined")]) {
    const effect = () => output;
    const tapped = Result.tapAsync(ok(1), effect);
    expectTypeOf(tapped).toEqualTypeOf<Promise<Result<number, "declined">>>();
    expect(await tapped).toEqual(declined());
    expect(await Result.tapErrorAsync(err("busy"), effect)).toEqual(declined());
  }
  const save = vi.fn();
  expect(await Result.tapAsync(ok(1), () => Task.try(save))).toEqual(ok(1));
  expect(save).toHaveBeenCalledOnce();
});

it("getOrThrow throws the error itself, or what an UnhandledException wraps", () => {
  const wrapped = new Error("could not save", { cause: bug });
  expect(Result.getOrThrow(ok(1))).toBe(1);
  expect(thrownBy(() => Result.getOrThrow(err(wrapped)))).toBe(wrapped);
  expect(thrownBy(() => Result.getOrThrow(err(undefined)))).toBe(undefined);
  expect(thrownBy(() => Result.getOrThrow(Result.try(throwBug)))).toBe(bug);
  expect(() => Result.getOrThrow(7 as never)).toThrow("Result.getOrThrow: result must be a Result");
});

it("unwrapErr gives the error, and panics on an Ok", () => {
  expectTypeOf(Result.unwrapErr(declined() as Result<1, "declined">)).toEqualTypeOf<"declined">();
  expect(Result.unwrapErr(declined())).toBe("declined");
  const panic = thrownBy(() => Result.unwrapErr(ok(4)));
  expect(panic).toBeInstanceOf(Panic);
  expect(panic).toMatchObject({ message: "Result.unwrapErr: got an Ok: 4", cause: 4 });
});
