import type { Pair } from "../pairs/types.js";

const join = { join: ["(a, b, c) => [a, b, c]"] };

export const functions: Pair[] = [
  { theirs: "R.pipe(f, g)(value)", ours: "flow(f, g)(value)" },
  { theirs: "R.compose(f, g)(value)", ours: "compose(f, g)(value)" },
  { theirs: "R.flow(value, [f, g])", ours: "pipe(value, f, g)" },
  { theirs: "R.applyTo(value, f)", ours: "pipe(value, f)" },
  {
    theirs: "R.pipeWith(R.andThen, [load, g])(value)",
    ours: "flowAsync(load, g)(value)",
    inputs: { load: ["async (x) => x + 1", '() => Promise.reject(new Error("down"))'] },
  },
  { theirs: "R.juxt([f, g])(value)", ours: "fanOut(value, [f, g])" },
  { theirs: "R.applySpec({ f, g })(value)", ours: "fanOut(value, { f, g })" },
  { theirs: "R.always(value)()", ours: "constant(value)()" },
  {
    theirs: "R.map(R.identity, items)",
    ours: "map(items, identity())",
    note: "Call `identity` to get the function.",
  },
  { theirs: "R.partial(join, [1])(2, 3)", ours: "partialBind(join, 1)(2, 3)", inputs: join },
  {
    theirs: "R.partialRight(join, [3])(1, 2)",
    ours: "partialLastBind(join, 3)(1, 2)",
    inputs: join,
  },
  {
    theirs: "R.memoizeWith(String, f)",
    ours: "memoize(f, { key: String })",
    watch: ['[result(1), result("1"), result(2)]'],
  },
  {
    theirs: 'R.invoker(1, "toFixed")(1, n)',
    ours: 'pipe(n, invoke("toFixed", 1))',
  },
  {
    theirs: "R.tryCatch(JSON.parse, () => null)(text)",
    ours: "Result.getOrElse(Result.fromThrowable(JSON.parse)(text), null)",
    link: "Result.fromThrowable",
    inputs: { text: ['"[1]"', '"[1"', '""'] },
  },
];

const tests = { p: ["(x) => x > 1"], q: ["(x) => x < 3", "(x) => x === null"] };
const two = {
  a: ["{ x: [1] }", "NaN", "null", "new Date(1)", "0"],
  b: ["{ x: [1] }", "NaN", "undefined", "new Date(1)", "new Date(2)", "0"],
};

export const logic: Pair[] = [
  { theirs: "R.when(test, f)(value)", ours: "when(value, test, f)" },
  { theirs: "R.ifElse(test, f, g)(value)", ours: "when(value, test, { onTrue: f, onFalse: g })" },
  {
    theirs: "R.cond([[test, f]])(value)",
    ours: "conditional(value, [test, f])",
    differences: [
      {
        note: "Millrace throws if no case matches.",
        on: { value: "0", test: "(x) => x > 1" },
        fix: "conditional(value, [test, f], constant(undefined))",
      },
    ],
    inputs: { value: ["3", "Infinity"], test: ["(x) => x > 1"] },
  },
  { theirs: "R.both(p, q)(value)", ours: "allPass(value, [p, q])", inputs: tests },
  { theirs: "R.either(p, q)(value)", ours: "anyPass(value, [p, q])", inputs: tests },
  { theirs: "R.complement(test)(value)", ours: "isNot(test)(value)" },
  {
    theirs: "R.equals(a, b)",
    ours: "isDeepEqual(a, b)",
    inputs: two,
    differences: [
      {
        note: "In Millrace, `0` equals `-0`.",
        on: { a: "0", b: "-0" },
        advice: "Use `Object.is` where the sign of zero matters.",
      },
    ],
  },
  {
    theirs: "R.identical(a, b)",
    ours: "isStrictEqual(a, b)",
    inputs: two,
    differences: [
      { note: "In Millrace, `0` equals `-0`.", on: { a: "0", b: "-0" }, fix: "Object.is(a, b)" },
    ],
  },
  { theirs: "R.isNil(value)", ours: "isNullish(value)" },
  { theirs: "R.isNotNil(value)", ours: "isNonNullish(value)" },
  { theirs: "R.whereEq({ a: 1 }, object)", ours: "hasSubObject(object, { a: 1 })" },
  {
    theirs: "R.defaultTo(1, value)",
    ours: "defaultTo(value, 1)",
    types: { value: "number | undefined" },
    differences: [
      {
        note: "Millrace keeps `NaN`.",
        on: { value: "NaN" },
        fix: "Number.isNaN(value) ? 1 : defaultTo(value, 1)",
      },
    ],
  },
  { theirs: "R.inc(n)", ours: "add(n, 1)" },
  { theirs: "R.dec(n)", ours: "subtract(n, 1)" },
  { theirs: "R.modulo(n, 3)", ours: "mod(n, 3)", inputs: { n: ["7", "0", "1.5", "-7"] } },
];
