import fc from "fast-check";
import { map, memoize, once, Result } from "millrace";
import { describe, expect, expectTypeOf, it, vi } from "vitest";

describe.each([
  ["memoize", memoize],
  ["once", once],
] as [string, (fn: () => unknown) => () => unknown][])("%s", (_, remember) => {
  it.each([
    ["an Err", () => Result.err("busy")],
    ["a promise of an Err", async () => Result.err("busy")],
    ["a rejection", () => Promise.reject(new Error("busy"))],
  ])("does not keep %s", async (_, fail) => {
    const fn = vi.fn<() => unknown>(async () => Result.ok(1)).mockImplementationOnce(fail);
    const load = remember(fn);
    await Promise.allSettled([load()]);
    expect(await Promise.all([load(), load()])).toEqual([Result.ok(1), Result.ok(1)]);
    expect([await load(), fn.mock.calls.length]).toEqual([Result.ok(1), 2]);
  });
});

describe("once", () => {
  it("runs once, with no argument, even if the result is undefined", () => {
    const fn = vi.fn();
    map([1, 2], once(fn));
    expect(fn.mock.calls).toEqual([[]]);
  });

  it("tries again after a throw, and then keeps the result", () => {
    let calls = 0;
    const open = once(() => {
      if (++calls === 1) throw new Error("refused");
      return { calls };
    });
    expect(open).toThrow("refused");
    expect(open()).toBe(open());
    expectTypeOf(open).toEqualTypeOf<() => { calls: number }>();
    expect(() => once(1 as never)).toThrow("once: fn must be a function, got 1");
  });
});

describe("memoize", () => {
  it("runs exactly when a plain least-recently-used list would miss", () => {
    const args = fc.array(fc.constantFrom(1, "1", "__proto__", undefined), { maxLength: 2 });
    const sizes = fc.constantFrom(1, 2, 5, Infinity);
    fc.assert(
      fc.property(fc.array(args, { size: "medium" }), sizes, (calls, maxSize) => {
        const fn = vi.fn((...given: unknown[]) => fc.stringify(given));
        const memoized = memoize(fn, { maxSize });
        let recent: string[] = [];
        let misses = 0;
        for (const call of calls) {
          const id = fc.stringify(call);
          if (!recent.includes(id)) misses++;
          recent = [id, ...recent.filter((other) => other !== id)].slice(0, maxSize);
          expect([memoized(...call), fn.mock.calls.length]).toEqual([id, misses]);
        }
      }),
    );
  });

  it("tells objects apart by identity, or by the given key", () => {
    const fn = vi.fn((_: { id: number }) => undefined);
    const plain = memoize(fn);
    plain({ id: 1 });
    plain({ id: 1 });
    expect(fn).toHaveBeenCalledTimes(2);
    map([{ id: 1 }, { id: 1 }], memoize(fn, { key: (user) => user.id }));
    expect(fn).toHaveBeenCalledTimes(3);
  });

  it("may call itself, also with a small bound", () => {
    const fibonacci: (n: number) => number = memoize(
      (n: number) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)),
      { maxSize: 3 },
    );
    expect(fibonacci(70)).toBe(190_392_490_709_135);
  });

  it("shares a pending promise, and forgets it as soon as it rejects", async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("up");
    const cached = memoize(load);
    expect(cached("a")).toBe(cached("a"));
    expect(await cached("a").catch(() => cached("a"))).toBe("up");
    await cached("a");
    expect(load).toHaveBeenCalledTimes(2);
  });

  it("keeps a newer result when an evicted promise rejects late", async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("up");
    const cached = memoize(load, { maxSize: 1 });
    const stale = cached();
    cached("other");
    const fresh = cached();
    await expect(stale).rejects.toThrow("down");
    expect(cached()).toBe(fresh);
  });

  it("keeps no throw, and forgets everything on clear", () => {
    let calls = 0;
    const cached = memoize(() => {
      if (++calls === 1) throw new Error("bug");
      return calls;
    });
    expect(cached).toThrow("bug");
    expect([cached(), cached()]).toEqual([2, 2]);
    cached.clear();
    expect(cached()).toBe(3);
  });

  it("names a bad option, and keeps the signature", () => {
    expect(() => memoize(String, { maxSize: 0 })).toThrow("maxSize must be at least 1, got 0");
    expect(() => memoize(String, { key: "id" as never })).toThrow("key must be a function");
    expect(() => memoize(String, String as never)).toThrow("options must be an object");
    expectTypeOf(memoize((a: number, b: string) => a + b)).parameters.toEqualTypeOf<
      [number, string]
    >();
  });
});
