import fc from "fast-check";
import { describe } from "vitest";
import { agreesWithRemeda, given, smallInts } from "../../support/oracle.js";

const small = fc.integer({ min: -12, max: 12 });
const count = fc.oneof(
  small,
  small.map((n) => n + 0.5),
  fc.constantFrom(Infinity, -Infinity),
);
const sorted = smallInts.map((items) => items.toSorted((a, b) => a - b));
const predicate = small.map(
  (limit) => (n: number, i: number, all: number[]) => n + i - all.length < limit,
);
const keyOf = (n: number, i: number) => (n < 0 ? undefined : `k${(n + i) % 3}`);
const near = (a: number, b: number) => a - b === 1 || a === b;
const nested = fc.letrec((tie) => ({
  items: fc.array(fc.oneof({ maxDepth: 4 }, small, tie("items")), { maxLength: 4 }),
})).items;
const rule = fc
  .tuple(fc.integer({ min: 2, max: 5 }), fc.constantFrom(undefined, "asc", "desc"))
  .map(([modulus, direction]) => {
    const key = (n: number) => n % modulus;
    return direction ? [key, direction] : key;
  });
const rules = fc.array(rule, { minLength: 1, maxLength: 3 });

function agree(
  names: string,
  data: fc.Arbitrary<unknown>,
  rest?: fc.Arbitrary<readonly unknown[]>,
) {
  for (const name of names.split(" ")) agreesWithRemeda(name, data, rest, { iterable: true });
}

describe("picking and slicing", () => {
  agree("first last only length reverse unique", smallInts);
  agree("take drop takeLast dropLast splitAt hasAtLeast", smallInts, fc.tuple(count));
  agree("chunk", smallInts, fc.tuple(count.filter((size) => size >= 1)));
  agree("swapIndices", smallInts, fc.tuple(small, small));
  agreesWithRemeda("swapIndices", fc.string(), fc.tuple(small, small));
  agree("splice", smallInts, fc.oneof(fc.tuple(count, count, smallInts), fc.tuple(count, count)));
  agree(
    "join",
    fc.array(fc.constantFrom(1, "a", null, undefined, true, 2n)),
    fc.tuple(fc.string()),
  );
  agree("flat", nested, fc.oneof(given(), given(undefined), fc.tuple(count)));
});

describe("with a callback", () => {
  agree(
    "filter find findIndex findLast findLastIndex partition splitWhen",
    smallInts,
    fc.tuple(predicate),
  );
  agree("takeWhile dropWhile takeLastWhile dropLastWhile", smallInts, fc.tuple(predicate));
  agree("indexBy uniqueBy", smallInts, given(keyOf));
  // Remeda drops the items that have no key.
  agree(
    "groupBy countBy",
    smallInts,
    given((n: number, i: number) => (n + i) % 3),
  );
  agree(
    "flatMap",
    smallInts,
    given((n: number, i: number) => (n < 0 ? n : [n, [i]])),
  );
  agree(
    "mapToObj",
    smallInts,
    given((n: number, i: number) => [n, i]),
  );
  agree("forEach", smallInts, given(String));
  agree(
    "reduce mapWithFeedback",
    smallInts,
    given(
      (text: string, n: number, i: number, all: number[]) => `${text} ${n}@${i}/${all.length}`,
      "",
    ),
  );
  agree("uniqueWith", smallInts, given(near));
  agree(
    "groupByProp",
    fc.array(
      fc.record({ kind: fc.constantFrom("a", "b", 1), id: small }, { noNullPrototype: true }),
    ),
    given("kind"),
  );
});

describe("two collections", () => {
  agree("concat difference intersection zip", smallInts, fc.tuple(smallInts));
  agree("concat", fc.array(small, { minLength: 60 }), fc.tuple(smallInts));
  agree("differenceWith intersectionWith", smallInts, fc.tuple(smallInts, fc.constant(near)));
  agree(
    "zipWith",
    smallInts,
    fc.tuple(
      smallInts,
      fc.constantFrom(
        (a: number, b: number, i: number) => [a, b, i],
        (a: number, b: number, i: number, both: unknown) => [a, b, i, both],
      ),
    ),
  );
});

describe("order", () => {
  agree("sortBy firstBy", smallInts, rules);
  agree(
    "rankBy",
    smallInts,
    fc.tuple(small, rules).map(([item, rest]) => [item, ...rest]),
  );
  agree(
    "sort",
    smallInts,
    given((a: number, b: number) => (a % 3) - (b % 3)),
  );
  agree("sortedIndex sortedLastIndex", sorted, fc.tuple(small));
  agree(
    "sortedIndexBy sortedLastIndexBy",
    sorted,
    fc.tuple(
      small,
      fc.constant((n: number) => n >> 1),
    ),
  );
  agree(
    "sortedIndexWith",
    sorted,
    small.map((limit) => [(n: number) => n < limit]),
  );

  // Few keys among many distinct items, so that the order and the choice among ties both show.
  const tied = fc.uniqueArray(fc.nat(999), { maxLength: 100, size: "max" });
  const counted = fc.tuple(fc.integer({ min: -20, max: 60 }), rules);
  agree(
    "takeFirstBy dropFirstBy nthBy",
    tied,
    counted.map(([count, rest]) => [count, ...rest]),
  );
  agree(
    "sortBy",
    fc.array(fc.option(small, { nil: undefined })),
    given([(n: number | undefined) => n ?? 0, "desc"]),
  );
});

describe("numbers", () => {
  agree(
    "sum product mean median",
    fc.array(fc.integer({ min: -999, max: 999 }).map((n) => n / 10)),
  );
  agree("sum product", fc.array(fc.bigInt()));
  agree("sum product mean", fc.array(fc.constantFrom(0, -0), { maxLength: 2 }));
  agree(
    "sumBy meanBy",
    smallInts,
    given((n: number, i: number) => n * 2 + i),
  );
  agree(
    "sumBy",
    smallInts,
    given((n: number) => BigInt(n)),
  );
  agreesWithRemeda(
    "times",
    small.map((n) => n / 2),
    given((...args: unknown[]) => args),
  );

  const tenths = fc.integer({ min: -60, max: 60 }).map((n) => n / 10);
  agreesWithRemeda(
    "range",
    tenths,
    fc.tuple(
      fc.oneof(
        tenths,
        fc.record({ end: tenths, step: fc.constantFrom(0.1, 0.3, -0.1, -0.7, 2, -3) }),
      ),
    ),
  );
});
