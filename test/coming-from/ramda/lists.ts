import type { Pair } from "../pairs/types.js";

const nested = { items: ["[1, [2, [3, [4]]]]", "[]", '[[], "ab", [null]]'] };

export const lists: Pair[] = [
  {
    theirs: "R.map(f, items)",
    ours: "map(items, f)",
    inputs: { items: ['["1", "2"]', "[]", "[null, NaN]"] },
    types: { f: "(text: string) => number" },
    differences: [
      {
        note: "Millrace also passes the index to the callback.",
        on: { f: "parseInt" },
        fix: "map(items, (item) => f(item))",
      },
    ],
  },
  {
    theirs: "R.addIndex(R.map)((x, i) => [x, i], items)",
    ours: "map(items, (x, i) => [x, i])",
  },
  { theirs: "R.filter(test, items)", ours: "filter(items, test)" },
  { theirs: "R.reject(test, items)", ours: "filter(items, isNot(test))" },
  { theirs: 'R.pluck("name", users)', ours: 'map(users, prop("name"))' },
  { theirs: "R.chain((x) => [x, x], items)", ours: "flatMap(items, (x) => [x, x])" },
  { theirs: "R.unnest(items)", ours: "flat(items)", inputs: nested },
  { theirs: "R.flatten(items)", ours: "flat(items, Infinity)", inputs: nested },
  { theirs: "R.all(test, items)", ours: "every(items, test)" },
  { theirs: "R.any(test, items)", ours: "some(items, test)" },
  { theirs: "R.head(items)", ours: "first(items)" },
  { theirs: "R.nth(n, items)", ours: "at(items, n)", inputs: { n: ["1", "-1", "9"] } },
  { theirs: "R.tail(items)", ours: "drop(items, 1)" },
  { theirs: "R.init(items)", ours: "dropLast(items, 1)" },
  {
    theirs: "R.take(n, items)",
    ours: "take(items, n)",
    differences: [
      {
        note: "Millrace gives an array, also for a string.",
        on: { items: '"abc"' },
        fix: "isString(items) ? sliceString(items, 0, n) : take(items, n)",
      },
      {
        note: "With a negative count, Millrace takes nothing.",
        on: { n: "-1" },
        fix: "take(items, n < 0 ? Infinity : n)",
      },
    ],
  },
  {
    theirs: "R.uniq(items)",
    ours: "unique(items)",
    differences: [
      {
        note: "Millrace compares objects by identity.",
        on: { items: "[{ a: 1 }, { a: 1 }]" },
        fix: "uniqueWith(items, isDeepEqual)",
      },
    ],
  },
  {
    theirs: "R.uniqBy(key, users)",
    ours: "uniqueBy(users, key)",
    inputs: {
      users: ["[{ age: 9 }, { age: 9 }]", "[{ age: 1 }, {}, { age: NaN }]", "[]"],
      key: ["(u) => u.age", "(u) => u.missing"],
    },
    differences: [
      {
        note: "Millrace compares keys by identity.",
        on: { key: "(u) => [u.age]" },
        fix: "uniqueWith(users, (a, b) => isDeepEqual(key(a), key(b)))",
      },
    ],
  },
  {
    theirs: "R.uniqWith(same, numbers)",
    ours: "uniqueWith(numbers, same)",
    inputs: { same: ["(a, b) => a % 2 === b % 2", "(a, b) => Math.abs(a - b) <= 1"] },
  },
  {
    theirs: "R.difference(a, b)",
    ours: "difference(a, b)",
    inputs: { a: ["[1, 2]", "[]", "[NaN, null]"], b: ["[1]", "[]", "[NaN, { id: 1 }]"] },
    differences: [
      {
        note: "Millrace keeps repeated items, and compares objects by identity.",
        on: { a: ["[1, 1, 2, 2]", "[{ id: 1 }]"] },
        fix: "differenceWith(uniqueWith(a, isDeepEqual), b, isDeepEqual)",
      },
    ],
  },
  {
    theirs: "R.groupBy(key, users)",
    ours: "groupBy(users, key)",
    inputs: { key: ["(u) => u.name", "(u) => u.age", "() => null", "() => undefined"] },
  },
  {
    theirs: 'R.sortWith([R.descend(R.prop("age")), R.ascend(R.prop("name"))], users)',
    ours: 'sortBy(users, [prop("age"), "desc"], prop("name"))',
    differences: [
      {
        note: "Millrace puts an item with no key last. Ramda gives it no fixed place.",
        on: { users: "[{}, { age: 9 }]" },
        advice: "Give such items a key, as in `(user) => user.age ?? 0`.",
      },
    ],
  },
  { theirs: "R.splitEvery(n, items)", ours: "chunk(items, n)", inputs: { n: ["2", "1", "9"] } },
  {
    theirs: "R.scan((a, b) => a + b, 0, numbers)",
    ours: "mapWithFeedback(numbers, (a, b) => a + b, 0)",
    differences: [
      {
        note: "Millrace leaves out the initial value.",
        fix: "[0, ...mapWithFeedback(numbers, (a, b) => a + b, 0)]",
      },
    ],
  },
  {
    theirs: "R.into([], R.compose(R.map(f), R.take(2)), numbers)",
    ours: "pipe(numbers, map(f), take(2))",
    link: "pipe",
    note: "A pipe stops early by itself, so it also replaces `transduce`.",
  },
];
