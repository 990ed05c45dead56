import { Stream } from "millrace";
import { describe, expect, it } from "vitest";

describe.each([
  ["flatMap", Stream.flatMap],
  ["switchMap", Stream.switchMap],
])("an array that the callback of %s returns", (_, flatten) => {
  const itemsOf = (inner: unknown[]) => Stream.toArray(flatten([0], () => inner));

  it("gives each item once, with promises among them", async () => {
    expect(await itemsOf([1, 2, Promise.resolve(3), 4])).toEqual([1, 2, 3, 4]);
  });

  it("throws a rejection in its turn", async () => {
    await expect(itemsOf([1, Promise.resolve(2), Promise.reject("no")])).rejects.toBe("no");
  });

  it("is read through an iterator of its own", async () => {
    const odd = Object.assign([1], { [Symbol.iterator]: () => [7, 8].values() });
    expect(await itemsOf(odd)).toEqual([7, 8]);
  });

  it.each([
    ["is left midway", 1, true],
    ["has ended", 5, false],
  ])("has the right signal when that is first read after the array %s", async (_, n, aborted) => {
    let kept!: Stream.Context;
    const items = flatten([0], (_, context) => {
      kept = context;
      return [1, 2, 3];
    });
    await Stream.toArray(Stream.take(items, n));
    expect(kept.signal.aborted).toBe(aborted);
  });
});
