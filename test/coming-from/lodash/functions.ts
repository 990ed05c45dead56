import type { Pair } from "../pairs/types.js";
import { same } from "./collections.js";

const join = { join: ["(a, b, c) => [a, b, c]"] };
const tests = { p: ["(x) => x > 1"], q: ["(x) => x < 3", "(x) => x === null"] };

/** Calls the result at each of these times, with the time as its argument. */
const timed = {
  inputs: { save: ["(x) => calls.push(x)"], moments: ["[0, 10, 20, 200]", "[0]", "[0, 90, 180]"] },
  watch: ["moments.forEach((t) => setTimeout(result, t, t))", "calls"],
};

export const functions: Pair[] = [
  {
    theirs: "_.chain(items).filter(test).map(f).value()",
    ours: "pipe(items, filter(test), map(f))",
    link: "pipe",
  },
  same("flow(f, g)(value)"),
  { theirs: "_.flowRight(f, g)(value)", ours: "compose(f, g)(value)" },
  { theirs: "_.partial(join, 1)(2, 3)", ours: "partialBind(join, 1)(2, 3)", inputs: join },
  { theirs: "_.partialRight(join, 3)(1, 2)", ours: "partialLastBind(join, 3)(1, 2)", inputs: join },
  same("once(f)(4)", {
    inputs: { f: ["() => 1"] },
    types: { f: "(x: number) => unknown" },
    refused: true,
    differences: [
      {
        note: "Millrace passes no arguments to the function.",
        on: { f: "(x) => [x]" },
        fix: "memoize(f, { key: () => 0 })(4)",
      },
    ],
  }),
  same("memoize(f)", {
    inputs: { f: ["(a, b = 0) => a + b"] },
    types: { f: "(a: number, b?: number) => number" },
    watch: ['[result(1), result("1"), result(NaN), result(1)]'],
    note: "Millrace can also expire results, with `{ ttlMs }`, and limit their number, with `{ maxSize }`.",
    differences: [
      {
        note: "Millrace uses all the arguments as the key. lodash uses only the first.",
        watch: ["[result(1, 1), result(1, 2)]"],
        fix: "memoize(f, { key: (first) => first })",
      },
    ],
  }),
  {
    theirs: "_.debounce(save, 100)",
    ours: "debounce(save, { waitMs: 100 }).call",
    note: "Millrace returns an object, with `call`, `cancel` and `flush`.",
    ...timed,
  },
  {
    theirs: "_.throttle(save, 100)",
    ours: 'funnel(save, { minGapMs: 100, triggerAt: "both", reducer: (_old, x) => x }).call',
    ...timed,
  },
  { theirs: "_.overEvery([p, q])(value)", ours: "allPass(value, [p, q])", inputs: tests },
  { theirs: "_.overSome([p, q])(value)", ours: "anyPass(value, [p, q])", inputs: tests },
  { theirs: "_.over([f, g])(value)", ours: "fanOut(value, [f, g])" },
  { theirs: "_.negate(test)(value)", ours: "isNot(test)(value)" },
  {
    theirs: "_.cond([[test, f]])(value)",
    ours: "conditional(value, [test, f])",
    inputs: { value: ["3", "Infinity"], test: ["(x) => x > 1"] },
    differences: [
      {
        note: "Millrace throws if no case matches.",
        on: { value: "0" },
        fix: "conditional(value, [test, f], constant(undefined))",
      },
    ],
  },
  { theirs: "_.map(items, _.identity)", ours: "map(items, identity())", link: "identity" },
  { theirs: "_.map(items, _.noop)", ours: "map(items, doNothing())", link: "doNothing" },
  {
    theirs: "_.attempt(f)",
    ours: "Result.try(f)",
    inputs: { f: ["() => 4", '() => { throw new Error("bad"); }'] },
    differences: [
      {
        note: "Millrace gives a Result.",
        fix: "Result.getOrElse(Result.try(f), (error) => error.cause)",
      },
    ],
  },
];
