import type { Difference, Pair } from "../pairs/types.js";
import { same } from "./collections.js";

const NAMES = [
  '"line2Total"',
  '"HTMLParser"',
  '"__a__"',
  '"Привет мир"',
  '"order line"',
  '"order_line-2"',
  '"orderLine"',
  '"ORDER_LINE"',
  '""',
  '" a  b "',
];

function converter(theirs: string, ours: string, ...more: Difference[]): Pair {
  return {
    theirs: `_.${theirs}(text)`,
    ours: `${ours}(text)`,
    inputs: { text: [...NAMES, '"userID"'] },
    differences: [
      {
        note: "Millrace keeps punctuation.",
        on: { text: ['"Hello, World!"', '"user.name"', '"it\'s"'] },
        fix: String.raw`${ours}(text.replace(/['’]/g, "").replace(/[^\p{L}\p{N}]+/gu, " "))`,
      },
      {
        note: "Millrace keeps accents.",
        on: { text: '"Crème Brûlée"' },
        fix: String.raw`${ours}(text.normalize("NFD").replace(/\p{M}/gu, ""))`,
      },
      ...more,
    ],
  };
}

export const text: Pair[] = [
  converter("camelCase", "toCamelCase", {
    note: "Millrace keeps a run of capitals.",
    on: { text: ['"userID"', '"HTMLParser"'] },
    fix: "toCamelCase(text, { preserveConsecutiveUppercase: false })",
  }),
  converter("kebabCase", "toKebabCase"),
  converter("snakeCase", "toSnakeCase"),
  converter("startCase", "toTitleCase", {
    note: "Millrace lowers text that is all capitals.",
    on: { text: '"ORDER_LINE"' },
    fix: 'words(text, { byCase: true }).map((word) => capitalize(word)).join(" ")',
  }),
  {
    theirs: "_.upperFirst(text)",
    ours: "capitalize(text)",
    inputs: { text: [...NAMES, '"élan"'] },
  },
  { theirs: "_.lowerFirst(text)", ours: "uncapitalize(text)", inputs: { text: NAMES } },
  same("capitalize(text)", {
    inputs: { text: ['"hello"', '""', '"élan"'] },
    differences: [
      {
        note: "Millrace leaves the other letters as they are.",
        on: { text: '"hELLO"' },
        fix: "capitalize(toLowerCase(text))",
      },
    ],
  }),
  same("words(text)", {
    inputs: { text: ['"two  teas"', '""'] },
    differences: [
      {
        note: "Millrace splits only at white space.",
        on: { text: ['"fooBar, baz"', '"a_b-2"'] },
        fix: String.raw`words(text.replace(/[^\p{L}\p{N}]+/gu, " "), { byCase: true })`,
      },
    ],
  }),
];

const extreme = (name: string): Pair =>
  same(`${name}(numbers)`, {
    inputs: { numbers: ["[3, 1, 2]", "[]", "[-Infinity, 0]"] },
    differences: [
      {
        note: "lodash skips `NaN` and missing values. Millrace does not.",
        on: { numbers: ["[1, NaN, 3]", "[1, null]"] },
        fix: `${name}(filter(numbers, isNumber))`,
      },
    ],
  });

export const numbers: Pair[] = [
  same("sum(numbers)", {
    inputs: { numbers: ["[3, 0.1, 0.2]", "[]", "[1, NaN]", "[1, null]"] },
    differences: [
      {
        note: "lodash skips `undefined`. Millrace does not.",
        on: { numbers: "[1, undefined]" },
        fix: "sum(filter(numbers, isNonNullish))",
      },
    ],
  }),
  same("sumBy(users, key)", {
    inputs: { key: ["(u) => u.age"] },
    differences: [
      {
        note: "lodash skips `undefined`. Millrace does not.",
        on: { users: "[{ age: 9 }, {}]" },
        fix: "sumBy(users, (user) => key(user) ?? 0)",
      },
    ],
  }),
  same("mean(numbers)", {
    differences: [
      { note: "An empty list has no mean.", on: { numbers: "[]" }, fix: "mean(numbers) ?? NaN" },
    ],
  }),
  extreme("max"),
  extreme("min"),
  {
    theirs: "_.inRange(n, 1, 3)",
    ours: "isBetween(n, 1, 3)",
    inputs: { n: ["2", "1", "0", "NaN"] },
    differences: [
      { note: "Millrace includes the upper end.", on: { n: "3" }, fix: "n >= 1 && n < 3" },
    ],
  },
  {
    theirs: "_.random(1, n)",
    ours: "randomInteger(1, n)",
    inputs: { n: ["6", "1"] },
    watch: ["Number.isInteger(result) && result >= 1 && result <= n"],
    note: "For a fraction, use `Math.random`.",
  },
];
