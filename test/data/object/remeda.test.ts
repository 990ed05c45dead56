import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { agreesWithRemeda, given, ours, theirs } from "../../support/oracle.js";
import { flatRecord, key, keyList, nested, nestedRecord, recordOf } from "./samples.js";

const echo = (...args: unknown[]) => args;
const byValueAndKey = (value: unknown, name: string, data: object) =>
  Boolean(value) !== (name === "a") && name in data;
const iterable = { iterable: true };

describe("object functions", () => {
  for (const name of ["entries", "keys", "values"]) agreesWithRemeda(name, nestedRecord);
  // Remeda's copy has no symbol keys.
  agreesWithRemeda(
    "clone",
    nestedRecord.map((record) => structuredClone(record)),
  );
  for (const name of ["addProp", "set"]) agreesWithRemeda(name, flatRecord, fc.tuple(key, nested));
  for (const name of ["pick", "omit"]) agreesWithRemeda(name, flatRecord, fc.tuple(keyList));
  for (const name of ["pickBy", "omitBy"]) agreesWithRemeda(name, flatRecord, given(byValueAndKey));
  for (const name of ["mapValues", "forEachObj"]) agreesWithRemeda(name, flatRecord, given(echo));
  agreesWithRemeda("merge", nestedRecord, fc.tuple(nestedRecord));
  agreesWithRemeda("mergeDeep", recordOf(nestedRecord), fc.tuple(recordOf(nestedRecord)));
  agreesWithRemeda("mergeAll", fc.array(flatRecord), given(), iterable);
  agreesWithRemeda("invert", recordOf(key));
  agreesWithRemeda("objOf", nested, fc.tuple(key));
  agreesWithRemeda("swapProps", flatRecord, fc.tuple(key, key));
  agreesWithRemeda("prop", nestedRecord, fc.array(key, { minLength: 1, maxLength: 3 }));
  agreesWithRemeda("pathOr", nestedRecord, fc.tuple(fc.array(key, { maxLength: 3 }), nested));
  agreesWithRemeda("fromEntries", fc.array(fc.tuple(key, nested)), given(), iterable);
  agreesWithRemeda("fromKeys", keyList, given(echo), iterable);
  agreesWithRemeda(
    "pullObject",
    fc.array(nested),
    given((_: unknown, index: number, all: unknown[]) => (index + all.length) % 3, echo),
    iterable,
  );
  agreesWithRemeda(
    "mapKeys",
    flatRecord,
    given((name: string, value: unknown, data: object) => `${name in data}${typeof value}`),
  );
  agreesWithRemeda("evolve", nestedRecord, given({ a: echo, b: { a: echo, 0: echo }, 7: echo }));

  const segment = fc.constantFrom(
    ".a",
    ".0",
    ".01",
    ".-1",
    ".é f",
    "[2]",
    "[b]",
    "['c.]']",
    '["3"]',
  );
  agreesWithRemeda(
    "stringToPath",
    fc.array(segment).map((parts) => `root${parts.join("")}`),
  );

  it("setPath agrees with Remeda along every path that exists", () => {
    const pathsIn = (value: unknown): PropertyKey[][] =>
      value && typeof value === "object"
        ? Object.entries(value).flatMap(([name, child]) =>
            [[], ...pathsIn(child)].map((rest) => [Array.isArray(value) ? +name : name, ...rest]),
          )
        : [];
    fc.assert(
      fc.property(nestedRecord, (data) => {
        const before = fc.stringify(data);
        for (const path of [[], ["added"], ...pathsIn(data)]) {
          const expected = theirs.setPath(data, path, "new");
          expect(ours.setPath(data, path, "new")).toStrictEqual(expected);
          expect(ours.setPath(path, "new")(data)).toStrictEqual(expected);
        }
        expect(fc.stringify(data)).toBe(before);
      }),
    );
  });

  it("forEachObj calls back as Remeda does", () => {
    const calls = (library: typeof ours, data: object) => {
      const seen: unknown[] = [];
      library.forEachObj(data, (...args: unknown[]) => seen.push(args));
      return seen;
    };
    fc.assert(
      fc.property(flatRecord, (data) => {
        expect(calls(ours, data)).toStrictEqual(calls(theirs, data));
      }),
    );
  });
});
