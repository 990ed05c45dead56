import { filter, flow, map, pipe, range, sum } from "millrace";
import { expect, it, onTestFinished, vi } from "vitest";
import { findLoopsWith } from "../../../lib/compose/engine/passes.js";
import { hotLoop } from "../../../lib/compose/jit/hot.js";
import { freshHotLoop } from "../../support/fresh-cache.js";
import { ours } from "../../support/oracle.js";

const items = range(0, 1000);
const repeat = (count: number, work: () => unknown) => Array.from({ length: count }, work);

/** Counts generated loops. Other test files share the cache, so each test has callbacks of its own. */
function watchLoops() {
  const made = vi.fn(Reflect.construct);
  vi.stubGlobal(
    "Function",
    new Proxy(Function, { construct: (target, args) => made(target, args) as object }),
  );
  return made;
}

it("generates one loop for a pipe that is hot, and runs it with each call's own closures", () => {
  const made = watchLoops();
  const total = (hotLimit: number) =>
    pipe(
      items,
      filter((n) => n < hotLimit),
      sum(),
    );
  repeat(5, () => total(3));
  expect(made).not.toHaveBeenCalled();
  repeat(50, () => total(3));
  expect([total(3), total(5)]).toEqual([3, 10]);
  expect(made).toHaveBeenCalledOnce();
  expect(made.mock.calls[0]![1].toString()).not.toContain("hotLimit");
});

it("generates a loop for a single step, and another for another callback", () => {
  const made = watchLoops();
  repeat(20, () =>
    pipe(
      items,
      map((single) => single + 1),
    ),
  );
  repeat(20, () =>
    pipe(
      items,
      map((another) => another - 1),
    ),
  );
  expect(made).toHaveBeenCalledTimes(2);
});

it("reads no source text for a short input", () => {
  const read = vi.spyOn(Function.prototype, "toString");
  repeat(5000, () =>
    pipe(
      [1, 2, 3],
      map((short) => short * 2),
      sum(),
    ),
  );
  expect(read).not.toHaveBeenCalled();
});

it("lets a hot flow keep its loop, also for short inputs", () => {
  const double = flow(map((kept: number) => kept * 2));
  const made = watchLoops();
  repeat(5000, () => double([1, 2, 3]));
  expect(made).toHaveBeenCalledOnce();
  const read = vi.spyOn(Function.prototype, "toString");
  expect(double(items)[999]).toBe(1998);
  expect(read).not.toHaveBeenCalled();
});

it("forgets a loop when very many other pipes have run", () => {
  const others = range(0, 25_000).map((i) => new Function("n", `return n + ${i}`));
  const heat = () =>
    repeat(20, () =>
      pipe(
        items,
        map((forgotten) => forgotten),
      ),
    );
  const short = items.slice(0, 100);
  const made = watchLoops();
  heat();
  for (const callback of others) ours.pipe(short, ours.map(callback));
  heat();
  expect(made).toHaveBeenCalledTimes(2);
});

it("runs a hot pass of thousands of steps", () => {
  const steps = repeat(2000, () => ours.map((n: number) => n + 1));
  expect(ours.pipe(range(0, 100_000), ...steps, ours.first())).toBe(2000);
});

it("generates at most 5,000 loops, and runs further pipes without one", async () => {
  findLoopsWith(await freshHotLoop("limit"));
  onTestFinished(() => findLoopsWith(hotLoop));
  const made = watchLoops();
  const many = range(7, 100_007);
  const steps = [map((n: number) => n), filter(() => true), ours.drop(0)];
  for (let n = 1; n <= 5100; n++) {
    const chosen = [...n.toString(3)].map((digit) => steps[Number(digit)]);
    expect(ours.pipe(many, ...chosen, ours.first())).toBe(7);
  }
  expect(made).toHaveBeenCalledTimes(5000);
});
