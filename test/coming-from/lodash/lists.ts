import type { Pair } from "../pairs/types.js";
import { same } from "./collections.js";

const fromTheEnd = (theirs: string, ours: string): Pair => ({
  theirs: `_.${theirs}(items, n)`,
  ours: `${ours}(items, n)`,
  differences: [
    {
      note: "Millrace rounds a fractional count up.",
      on: { n: "1.5" },
      fix: `${ours}(items, Math.floor(n))`,
    },
  ],
});

export const slicing: Pair[] = [
  { theirs: "_.head(items)", ours: "first(items)" },
  same("last(items)"),
  { theirs: "_.nth(items, n)", ours: "at(items, n)" },
  { theirs: "_.tail(items)", ours: "drop(items, 1)" },
  { theirs: "_.initial(items)", ours: "dropLast(items, 1)" },
  same("take(items, n)"),
  same("drop(items, n)"),
  fromTheEnd("takeRight", "takeLast"),
  fromTheEnd("dropRight", "dropLast"),
  same("takeWhile(items, test)"),
  same("dropWhile(items, test)"),
  { theirs: "_.takeRightWhile(items, test)", ours: "takeLastWhile(items, test)" },
  { theirs: "_.dropRightWhile(items, test)", ours: "dropLastWhile(items, test)" },
  same("chunk(items, n)", {
    inputs: { n: ["2", "1", "9"] },
    differences: [
      {
        note: "A size below 1 is an error.",
        on: { n: ["0", "-1"] },
        fix: "n < 1 ? [] : chunk(items, n)",
      },
    ],
  }),
];

const two = { a: ["[1, 2]", "[]", "[NaN, null]"], b: ["[1, 3]", "[]", "[NaN]"] };

export const combining: Pair[] = [
  same("concat(a, b)", {
    inputs: two,
    differences: [
      {
        note: "Millrace takes a string apart, and refuses a single value.",
        on: { b: ['"tea"', "3"] },
        fix: "flat([a, b])",
      },
    ],
  }),
  same("concat(a, b, [9])", {
    inputs: two,
    refused: true,
    differences: [
      {
        note: "Millrace joins two lists. JavaScript ignores a third.",
        fix: "flat([a, b, [9]])",
      },
    ],
  }),
  { theirs: "_.union(a, b)", ours: "unique(concat(a, b))", inputs: two },
  same("difference(a, b)", {
    inputs: two,
    differences: [
      {
        note: "Each item of `b` removes only one copy.",
        on: { a: "[1, 1, 2]" },
        fix: "filter(a, isNot(isIncludedIn(b)))",
      },
    ],
  }),
  {
    theirs: "_.differenceWith(a, b, _.isEqual)",
    ours: "differenceWith(a, b, isDeepEqual)",
    inputs: { a: [...two.a, "[[1], [1], [2]]"], b: [...two.b, "[[1]]"] },
  },
  { theirs: "_.without(items, 1, NaN)", ours: "filter(items, isNot(isIncludedIn([1, NaN])))" },
  same("intersection(a, b)", {
    inputs: two,
    differences: [
      {
        note: "Millrace keeps an item as often as both lists have it.",
        on: { a: "[1, 1]", b: "[1, 1]" },
        fix: "unique(intersection(a, b))",
      },
    ],
  }),
  same("zip(a, b)", {
    inputs: { a: ["[1, 2]", "[null, NaN]"], b: ['["x", "y"]'] },
    differences: [
      {
        note: "Millrace stops at the end of the shorter list.",
        on: { b: ['["x"]', "[7, 8, 9]"] },
        fix: "times(Math.max(a.length, b.length), (i) => [a[i], b[i]])",
      },
    ],
  }),
  {
    theirs: "_.zipObject(a, b)",
    ours: "fromEntries(zip(a, b))",
    inputs: { a: ['["x", "y"]', '["x", "x"]', "[]"], b: ["[1, 2]", "[1, 2, 3]"] },
    differences: [
      {
        note: "Millrace leaves out a key that has no value.",
        on: { b: "[1]" },
        fix: "fromKeys(a, (_key, i) => b[i])",
      },
    ],
  },
  same("range(start, end)", {
    inputs: { start: ["1", "0", "0.5"], end: ["4", "1"] },
    differences: [
      {
        note: "Millrace counts down only with a negative step.",
        on: { end: "-2" },
        fix: "range(start, { end, step: start < end ? 1 : -1 })",
      },
    ],
  }),
  same("range(3)", {
    differences: [{ note: "With one argument, Millrace makes a step.", fix: "range(0, 3)" }],
  }),
  same("times(n, f)"),
];
