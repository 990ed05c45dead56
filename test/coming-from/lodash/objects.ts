import type { Pair } from "../pairs/types.js";
import { same } from "./collections.js";

const deep = ["{ a: { b: 1 }, c: 2 }", "{ a: { b: 0 } }", "{ a: {} }"];
const broken = { object: [...deep, "{}", "{ a: null }"] };
const two = {
  a: ["{ x: { y: 1 }, list: [1, 2] }", "{}"],
  b: ["{ x: { z: 2 } }", "{ x: null }", "{ x: new Date(1) }"],
};
const KEEPS_INPUT = "Millrace does not change its input.";
const USE_RESULT = "Use the returned copy.";

const path = (call: string, fix: string): Pair =>
  same(call, {
    inputs: {
      object: ["{ a: { b: 1, c: 2 }, d: undefined }"],
      names: ['["a"]', '["d", "e"]', "[]"],
    },
    types: { names: '("a" | "d")[]' },
    differences: [
      {
        note: "The keys must be in an array.",
        on: { names: '"a"' },
        fix: call.replace("names", "[names].flat()"),
      },
      { note: "A key with a dot is not a path.", on: { names: '["a.b"]' }, advice: fix },
    ],
  });

export const objects: Pair[] = [
  {
    theirs: '_.get(object, "a.b")',
    ours: 'prop(object, "a", "b")',
    inputs: broken,
    note: 'Pass each key by itself. To Millrace, `"a.b"` is one key.',
  },
  {
    theirs: '_.get(object, "a.b", 5)',
    ours: 'pathOr(object, ["a", "b"], 5)',
    inputs: broken,
    differences: [
      {
        note: "Millrace also uses the fallback for `null`.",
        on: { object: "{ a: { b: null } }" },
        fix: 'when(prop(object, "a", "b"), isNot(isDefined), constant(5))',
      },
    ],
  },
  {
    label: "A path in a variable",
    theirs: "_.get(object, path)",
    ours: "reduce(stringToPath(path), (at, key) => at?.[key], Object(object))",
    link: "stringToPath",
    inputs: { ...broken, path: ['"a.b"', '"a[0]"', '"x.y.z"'] },
    note: "`prop` checks each key against the type, so it takes no path that is known only at run time. This form gives `any`, as `_.get` does.",
    differences: [
      {
        note: "An empty path gives the object itself.",
        on: { path: '""' },
        advice: "Check the path first, if it can be empty.",
      },
    ],
  },
  {
    theirs: '_.set(object, "a.b", 5)',
    ours: 'setPath(object, ["a", "b"], 5)',
    inputs: { object: deep },
    differences: [
      {
        note: "Millrace does not create a missing parent.",
        on: { object: ["{}", "{ a: null }"] },
        fix: "mergeDeep(object, { a: { b: 5 } })",
      },
      { note: KEEPS_INPUT, watch: ["object"], advice: USE_RESULT },
    ],
  },
  {
    theirs: '_.unset(object, "a.b")\nobject',
    ours: 'evolve(object, { a: omit(["b"]) })',
    link: "omit",
    inputs: { object: ["{ a: { b: 1, c: 2 }, d: 3 }", "{ a: {} }", "{}"] },
    note: 'For a key at the top, write `omit(object, ["a"])`.',
    differences: [{ note: KEEPS_INPUT, watch: ["object"], advice: USE_RESULT }],
  },
  {
    theirs: '_.update(object, "a", f)',
    ours: "evolve(object, { a: f })",
    inputs: { object: ["{ a: 1 }", "{ a: undefined }"], f: ["(x = 0) => x + 1"] },
    differences: [
      {
        note: "Millrace does not add a missing key.",
        on: { object: "{}" },
        fix: 'addProp(object, "a", f(object.a))',
      },
      { note: KEEPS_INPUT, watch: ["object"], advice: USE_RESULT },
    ],
  },
  {
    theirs: "_.toPath(text)",
    ours: "stringToPath(text)",
    inputs: { text: ['"a.b"', '""', "\"a['b.c']\""] },
    differences: [
      {
        note: "Millrace gives an index as a number.",
        on: { text: '"a[0].b"' },
        fix: "map(stringToPath(text), String)",
      },
    ],
  },
  path("pick(object, names)", 'Pick at each level: `{ a: pick(object.a, ["b"]) }`.'),
  path("omit(object, names)", 'Omit at that level: `evolve(object, { a: omit(["b"]) })`.'),
  same("pickBy(object, test)"),
  same("omitBy(object, test)"),
  same("mapValues(object, f)"),
  same("mapKeys(object, (v, k) => k + v)", {
    inputs: { object: ['{ a: "1" }', "{}", "{ a: null, b: 2 }"] },
    differences: [
      { note: "Millrace passes the key first.", fix: "mapKeys(object, (k, v) => k + v)" },
    ],
  }),
  {
    theirs: "_.mapKeys(object, (v, k) => _.camelCase(k))",
    ours: "toCamelCaseKeys(object)",
    inputs: { object: ["{ order_id: 7, tags: [1] }", "{}"] },
    differences: [
      {
        note: "Millrace also converts nested keys.",
        on: { object: "{ ship_to: { zip_code: 1 } }" },
        fix: "mapKeys(object, (k) => toCamelCase(k))",
      },
    ],
  },
  same("invert(object)"),
  { theirs: "_.toPairs(object)", ours: "entries(object)" },
  {
    theirs: "_.fromPairs(pairs)",
    ours: "fromEntries(pairs)",
    inputs: { pairs: ['[["a", 1], ["a", 2], [3, null]]', "[]"] },
    types: { pairs: "[string, number][]" },
  },
  {
    theirs: "_.forOwn(object, f)",
    ours: "forEachObj(object, f)",
    inputs: { f: ["(v, k) => calls.push(k)"] },
    types: { f: "(value: number, key: string) => unknown" },
    watch: ["calls"],
    differences: [
      {
        note: "Returning `false` does not stop the loop.",
        on: { f: "(v, k) => calls.push(k) < 1" },
        fix: "every(entries(object), ([k, v]) => f(v, k) !== false)",
      },
    ],
  },
  {
    theirs: "_.assign({}, a, b)",
    ours: "merge(a, b)",
    inputs: { ...two, b: [...two.b, "{ x: undefined }"] },
    note: "Millrace's `merge` is shallow, and takes two objects. For more, use [`mergeAll`](/reference/mergeAll/).",
  },
  {
    theirs: "_.defaults({}, options, fallback)",
    ours: "merge(options, omitBy(fallback, (_, key) => options[key] !== undefined))",
    link: "merge",
    inputs: {
      options: [
        "{ port: 80 }",
        "{}",
        "{ port: undefined, host: null }",
        "{ port: 0, tls: undefined }",
      ],
      fallback: ['{ port: 8080, host: "localhost" }', "{}"],
    },
    types: { options: "{ port?: number; host?: string }" },
    note: "If no option is ever set to `undefined`, `merge(fallback, options)` is enough, and its type is more exact.",
  },
  {
    theirs: "_.merge({}, a, b)",
    ours: "mergeDeep(a, b)",
    inputs: { ...two, a: ["{ x: { y: 1 }, list: [1, 2] }", "{ x: 0, list: [] }"] },
    differences: [
      {
        note: "In Millrace, `undefined` replaces a value.",
        on: { b: "{ x: undefined }" },
        fix: "mergeDeepWith(a, b, { skipUndefined: true })",
      },
      {
        note: "Millrace replaces an array. lodash merges arrays index by index.",
        on: { b: "{ list: [3] }" },
        advice: "No option merges by index. To join arrays, see the next row.",
      },
    ],
  },
  {
    theirs: "_.mergeWith({}, a, b, (x, y) => Array.isArray(x) ? x.concat(y) : undefined)",
    ours: 'mergeDeepWith(a, b, { arrays: "concat", skipUndefined: true })',
    inputs: { a: [two.a[0]!], b: [...two.b, "{ list: [2, 3] }", "{ x: undefined }"] },
  },
  {
    theirs: "_.cloneDeep(value)",
    ours: "clone(value)",
    inputs: {
      value: ["{ a: [1, { b: null }] }", "new Map([[1, new Date(5)]])", "NaN", "new Point()"],
    },
    note: "Millrace's `clone` is deep. For lodash's shallow `clone`, write `{ ...value }`.",
  },
];

export const guards: Pair[] = [
  {
    theirs: "_.isEqual(a, b)",
    ours: "isDeepEqual(a, b)",
    inputs: {
      a: [
        "{ x: [1] }",
        "NaN",
        "0",
        "new Set([1, 2])",
        "new Date(1)",
        "{ x: undefined }",
        "new Point()",
        'new Error("a")',
      ],
      b: [
        "{ x: [1] }",
        "NaN",
        "-0",
        "new Set([2, 1])",
        "new Date(1)",
        "{}",
        "{ x: 1 }",
        'new Error("b")',
      ],
    },
  },
  {
    theirs: "_.isMatch(object, { a: { b: 1 } })",
    ours: "hasSubObject(object, { a: { b: 1 } })",
    inputs: broken,
    differences: [
      {
        note: "In Millrace, a nested object must match in full.",
        on: { object: "{ a: { b: 1, c: 2 } }" },
        fix: "hasSubObject(object.a ?? {}, { b: 1 })",
      },
    ],
  },
  { theirs: "_.isNil(value)", ours: "isNullish(value)" },
  {
    theirs: "_.isEmpty(value)",
    ours: "isEmptyish(value)",
    inputs: { value: ["null", "undefined", '""', '"a"', "[]", "[0]", "{}", "new Map([[1, 1]])"] },
    differences: [
      {
        note: "To Millrace, a number or a boolean is not empty.",
        on: { value: ["3", "true"] },
        fix: "isNumber(value) || isBoolean(value) || isEmptyish(value)",
      },
    ],
    note: "If the value is never missing, use [`isEmpty`](/reference/isEmpty/).",
  },
  same("isNumber(value)", {
    differences: [
      {
        note: "To Millrace, `NaN` is not a number.",
        on: { value: "NaN" },
        fix: 'typeof value === "number"',
      },
    ],
  }),
  same("defaultTo(value, 1)", {
    types: { value: "number | undefined" },
    differences: [
      {
        note: "Millrace keeps `NaN`.",
        on: { value: "NaN" },
        fix: "Number.isNaN(value) ? 1 : defaultTo(value, 1)",
      },
    ],
  }),
];
