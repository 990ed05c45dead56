import type { Pair } from "../pairs/types.js";

/** A function with the same name and arguments in both libraries. */
export const same = (call: string, more?: Partial<Pair>): Pair => ({
  theirs: `_.${call}`,
  ours: call,
  ...more,
});

export const everywhere: Pair[] = [
  {
    theirs: '_.map(users, "age")',
    ours: 'map(users, "age")',
    refused: true,
    inputs: { users: ["[{ age: 30 }, {}]", "[]"] },
    differences: [{ note: "A key's name is not a callback.", fix: 'map(users, prop("age"))' }],
  },
  {
    theirs: "_.filter(users, { age: 30 })",
    ours: "filter(users, { age: 30 })",
    refused: true,
    inputs: { users: ["[{ age: 30 }, {}]", "[]"] },
    differences: [
      { note: "An object is not a callback.", fix: "filter(users, hasSubObject({ age: 30 }))" },
    ],
  },
  same("map(items, f)", {
    differences: [
      {
        note: "A missing collection is an error.",
        on: { items: ["null", "undefined"] },
        fix: "map(items ?? [], f)",
      },
      {
        note: "An object is not a collection.",
        on: { items: "{ a: 1 }" },
        fix: "map(values(items), f)",
      },
    ],
  }),
];

const nested = { items: ["[1, [2, [3, [4]]]]", "[]", '[[], "ab", [null]]'] };

export const transforming: Pair[] = [
  same("filter(items, test)"),
  { theirs: "_.reject(items, test)", ours: "filter(items, isNot(test))" },
  { theirs: "_.compact(items)", ours: "filter(items, isTruthy)" },
  same("flatMap(items, f)", { inputs: { f: ["(x) => [x, [x]]", "(x) => x"] } }),
  { theirs: "_.flatten(items)", ours: "flat(items)", inputs: nested },
  { theirs: "_.flattenDepth(items, 2)", ours: "flat(items, 2)", inputs: nested },
  { theirs: "_.flattenDeep(items)", ours: "flat(items, Infinity)", inputs: nested },
  same("reduce(items, (a, b) => a + b, 0)"),
  same("forEach(items, f)", {
    inputs: { items: ["[1, 2]", "[]"], f: ["(x) => calls.push(x)"] },
    types: { f: "(item: number) => unknown" },
    watch: ["calls"],
    differences: [
      {
        note: "Returning `false` does not stop the loop.",
        on: { f: "(x) => calls.push(x) < 1" },
        fix: "every(items, (item) => f(item) !== false)",
      },
    ],
  }),
  { theirs: "_.uniq(items)", ours: "unique(items)" },
  {
    theirs: "_.uniqBy(users, key)",
    ours: "uniqueBy(users, key)",
    inputs: { key: ["(u) => u.team", "(u) => u.missing", "() => NaN"] },
  },
  {
    theirs: "_.uniqWith(numbers, near)",
    ours: "uniqueWith(numbers, near)",
    inputs: { near: ["(a, b) => Math.abs(a - b) <= 1"] },
  },
];

export const searching: Pair[] = [
  same("find(items, test)"),
  same("findLast(items, test)"),
  same("findIndex(items, test)"),
  same("every(items, test)"),
  same("some(items, test)"),
  {
    theirs: "_.includes(items, value)",
    ours: "isIncludedIn(value, items)",
    note: "For text, use [`includes`](/reference/includes/).",
  },
  {
    theirs: "_.size(items)",
    ours: "length(items)",
    differences: [
      {
        note: "An object is not a collection.",
        on: { items: "{ a: 1 }" },
        fix: "length(values(items))",
      },
    ],
  },
];

const oddKeys = {
  key: ["(u) => u.team", "(u) => u.age", "() => null", '() => "__proto__"', "(u) => u.missing"],
};

export const grouping: Pair[] = [
  same("groupBy(users, key)", { inputs: oddKeys }),
  same("countBy(users, key)", { inputs: oddKeys }),
  {
    theirs: "_.keyBy(users, key)",
    ours: "indexBy(users, key)",
    inputs: oddKeys,
  },
  same("partition(items, test)"),
];

const missingKey = "(user) => user.age === undefined";

export const sorting: Pair[] = [
  same("sortBy(users, key)", {
    inputs: {
      users: [
        '[{ team: "b", age: 9 }, {}, { team: "B", age: 10 }, { team: "b", age: 9, id: 1 }]',
        "[]",
      ],
    },
    differences: [
      {
        note: "Both put missing keys last, but only lodash puts `null` before `undefined`.",
        on: { users: "[{}, { team: null, age: null }]" },
        fix: "sortBy(users, key, (user) => key(user) === undefined)",
      },
    ],
    note: 'For names, or for numbers inside text, add a collator: `[key, "asc", new Intl.Collator("en", { numeric: true })]`.',
  }),
  {
    theirs: '_.orderBy(users, "age", "desc")',
    ours: 'sortBy(users, [prop("age"), "desc"])',
    differences: [
      {
        note: "In descending order, lodash puts missing keys first. Millrace puts them last.",
        on: { users: ["[{ age: 9 }, {}]", "[{ age: 9 }, { age: null }, {}]"] },
        fix: `sortBy(users, [${missingKey}, "desc"], [(user) => user.age === null, "desc"], [prop("age"), "desc"])`,
      },
    ],
  },
  ...[
    ["minBy", "key"],
    ["maxBy", '[key, "desc"]'],
  ].map(
    ([name, rule]): Pair => ({
      theirs: `_.${name}(users, key)`,
      ours: `firstBy(users, ${rule})`,
      inputs: { users: ['[{ team: "b", age: 3 }, {}, { team: "a", age: 3 }]', "[]"] },
      differences: [
        {
          note: "If no item has a key, Millrace gives the first item.",
          on: { users: "[{ id: 1 }]" },
          fix: `firstBy(filter(users, (user) => isNonNullish(key(user))), ${rule})`,
        },
      ],
    }),
  ),
  same("reverse(items)", {
    differences: [
      {
        note: "Millrace does not change its input.",
        watch: ["items"],
        fix: "items.reverse()",
      },
    ],
  }),
  same("shuffle(numbers)", { watch: ["result.toSorted()", "numbers"] }),
  {
    theirs: "_.sampleSize(deck, 50)",
    ours: "sample(deck, 50)",
    inputs: { deck: ["[...Array(99).keys()]", "[]", "[7]"] },
    watch: ["new Set(result).size"],
    differences: [
      {
        note: "Millrace keeps the picked items in their order.",
        watch: ["result.every((x, i) => !(x < result[i - 1]))"],
        fix: "shuffle(sample(deck, 50))",
      },
    ],
  },
  {
    theirs: "_.sample(deck)",
    ours: "first(sample(deck, 1))",
    link: "sample",
    inputs: { deck: ["[7, 7]", "[]"] },
  },
];
