import { describe, expect, it } from "vitest";
import type { TimedCase } from "../../bench/case.js";
import { timedCaseOf } from "../../bench/catalog/timed-case.js";
import type { Case } from "../../bench/harness/case.js";
import { checkAgreement } from "../../bench/harness/measure/agreement.js";
import { responder } from "../../bench/harness/measure/contender.js";
import { ownCaseOf } from "../../bench/harness/measure/own-case.js";

const caseWith = (changes: Partial<TimedCase<number[]>>) =>
  timedCaseOf({
    utility: "copy",
    sizes: [1, 3],
    input: (size: number) => [3, 2, 1].slice(0, size),
    millrace: (items: number[]) => [...items],
    native: (items: number[]) => items.slice(),
    ...changes,
  } as TimedCase);

const outlineOf = ({ contenders, lacks }: Case) => ({ contenders: Object.keys(contenders), lacks });

function check<Input>(input: () => Input, use: (input: Input) => unknown) {
  const contenders = { mine: (data: Input) => [use(data)] };
  return checkAgreement({ sizes: [1], input, contenders } as Case);
}

class Basket {
  items = [3, 1];
  #total = 0;
  #sorted: number[] | undefined;
  get total() {
    return this.#total;
  }
  get sorted() {
    this.#sorted ??= this.items.toSorted();
    return this.#sorted;
  }
  get copy() {
    return new Basket();
  }
  get token() {
    return Math.random();
  }
  pay() {
    this.#total++;
  }
}

describe("agreement", () => {
  it("fails a case whose contenders return different values, and names them", async () => {
    const unequal = caseWith({ peers: { short: (items) => items.slice(0, 1) } });
    await expect(checkAgreement(unequal)).rejects.toThrow("millrace and short disagree at size 3");
    expect(await responder(async () => unequal)({ kind: "check" })).toHaveProperty("error");
  });

  it("names a contender that returns nothing or throws", async () => {
    await expect(checkAgreement(caseWith({ native: () => {} }))).rejects.toThrow(
      "native returns nothing",
    );
    await expect(checkAgreement(caseWith({ loop: () => BigInt(0.5) }))).rejects.toThrow(
      "loop throws at size 1: RangeError",
    );
  });

  const shared = [{ n: 2 }, { n: 1 }] as const;
  it.each<[string, () => Promise<void>]>([
    [
      "an array",
      () =>
        check(
          () => [3, 1],
          (items) => items.sort(),
        ),
    ],
    [
      "a typed array",
      () =>
        check(
          () => Float64Array.of(3, 1),
          (items) => items.sort(),
        ),
    ],
    [
      "a buffer",
      () =>
        check(
          () => ({ raw: new ArrayBuffer(2) }),
          ({ raw }) => new Uint8Array(raw).fill(1),
        ),
    ],
    [
      "a class instance",
      () =>
        check(
          () => [new Basket()],
          ([basket]) => basket!.items.pop(),
        ),
    ],
    [
      "a private field with a getter",
      () =>
        check(
          () => new Basket(),
          (basket) => basket.pay(),
        ),
    ],
    [
      "a Date",
      () =>
        check(
          () => new Date(0),
          (date) => date.setTime(1),
        ),
    ],
    [
      "a Map's value",
      () =>
        check(
          () => new Map([[1, [1]]]),
          (map) => map.get(1)!.pop(),
        ),
    ],
    [
      "search parameters",
      () =>
        check(
          () => new URLSearchParams("b=1&a=2"),
          (query) => query.sort(),
        ),
    ],
    [
      "the order of repeated items",
      () =>
        check(
          () => [...shared, shared[0]],
          (items) => items.sort((a, b) => b.n - a.n),
        ),
    ],
  ])("notices a change to %s", async (_, run) => {
    await expect(run()).rejects.toThrow("mine changes its input at size 1");
  });

  it("accepts a contender that only reads an instance, a typed array or a cycle", async () => {
    const input = () => {
      const data = { basket: new Basket(), numbers: Float64Array.of(3, Number.NaN), self: {} };
      return Object.assign(data, { self: data });
    };
    await expect(
      check(input, ({ basket, numbers }) => [basket.sorted, numbers.toSorted()]),
    ).resolves.toBeUndefined();
  });
});

describe("a generator", () => {
  function* upTo(count: number) {
    for (let n = 0; n < count; n++) yield n;
  }
  async function* slowly(count: number) {
    yield* upTo(count);
  }
  const against = (other: (size: number) => unknown) =>
    checkAgreement({ sizes: [2], input: (size) => size, contenders: { upTo, other } } as Case);

  it("is compared by its items", async () => {
    await expect(against(slowly)).resolves.toBeUndefined();
    await expect(against(() => [0, 1])).resolves.toBeUndefined();
    await expect(against((size) => upTo(size + 1))).rejects.toThrow("upTo and other disagree");
  });

  it("is refused if it does not end", async () => {
    await expect(against(() => upTo(Infinity))).rejects.toThrow("more than 5,000,000 items");
  });
});

describe("a native side that needs a feature", () => {
  const loop = (items: number[]) => [...items];

  it("is left out where the engine lacks it", () => {
    expect(outlineOf(caseWith({ needs: "Future.prototype.copy", loop }))).toMatchObject({
      contenders: ["millrace", "loop"],
      lacks: "Future.prototype.copy",
    });
  });

  it("runs where the engine has it", () => {
    expect(outlineOf(caseWith({ needs: "Array.prototype.slice", loop }))).toMatchObject({
      contenders: ["millrace", "native", "loop"],
      lacks: undefined,
    });
  });
});

describe("a user's own case", () => {
  const good = { sizes: [1], input: () => 1, contenders: { a: () => 1 } };

  it.each([
    [
      undefined,
      "the default export must be an object with sizes, input and contenders, got undefined",
    ],
    [{ ...good, size: 1 }, '"size" is not a field of a case'],
    [{ ...good, sizes: 100 }, "sizes must be an array of numbers, got 100"],
    [{ ...good, sizes: [1, "2"] }, 'sizes[1] must be a whole number from 0, got "2"'],
    [{ ...good, sizes: [1, 1] }, "sizes[1] must be different from the other sizes"],
    [{ ...good, input: [1] }, "input must be a function from a size to the data, got an array"],
    [{ ...good, contenders: {} }, "contenders must be an object with at least one function"],
    [{ ...good, contenders: { after: 3 } }, "contenders.after must be a function, got 3"],
    [{ ...good, fresh: "yes" }, 'fresh must be true or false, got "yes"'],
    [{ ...good, unit: "items" }, 'unit must be "item", "call" or "none", got "items"'],
    [{ ...good, comparable: true }, "comparable must be a function, got true"],
  ])("is refused with the name of the wrong field: %#", (exported, message) => {
    expect(() => ownCaseOf(exported)).toThrow(message);
  });
});
