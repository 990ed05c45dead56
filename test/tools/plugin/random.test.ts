import fc from "fast-check";
import { expect, it } from "vitest";
import { LOOP_FUNCTIONS } from "../../../lib/tools/plugin/library.js";
import { load, rewritten } from "./run.js";

const one = (...texts: string[]) => fc.constantFrom(...texts);
const call = (names: string, ...args: fc.Arbitrary<string>[]) =>
  fc
    .tuple(one(...names.split(" ")), ...args)
    .map(([name, ...given]) => `${name}(${given.join(", ")})`);
/** `hide` keeps the plugin from seeing what a value is. */
const maybeHidden = (text: fc.Arbitrary<string>) =>
  fc.oneof(
    { arbitrary: text, weight: 4 },
    { arbitrary: text.map((each) => `hide(${each})`), weight: 1 },
  );

const callback = maybeHidden(
  one(
    "(n) => n % 2",
    "(n) => n > 0",
    "(n, i) => n + i",
    "(n, i) => i < 3",
    "(n, i, all) => all.length - i - 1",
    "(n, i, all = []) => all.length",
    "(...args) => args.length",
    "function () { return arguments.length; }",
    "(n) => { seen += 1; return seen % 3; }",
    "named",
    "Boolean",
    "isDefined",
    "eq(2)",
    "neq(hide(1))",
  ),
);
const count = maybeHidden(one("0", "1", "2", "4", "-1", "1.5", "NaN", "Infinity"));
const others = one("[]", "[1, 2, 2, 5]", "new Set([0, 3])");
const middle = maybeHidden(
  fc.oneof(
    { arbitrary: call("map filter takeWhile dropWhile forEach uniqueBy", callback), weight: 6 },
    { arbitrary: call("take drop", count), weight: 2 },
    { arbitrary: call("flatMap", one("(n, i) => [n, i]", "(n) => (n > 2 ? n : [])")), weight: 1 },
    { arbitrary: call("difference intersection", others), weight: 1 },
    {
      arbitrary: call(
        "zipWith",
        others,
        maybeHidden(one("(a, b) => a + b", "(a, b, i, both) => both.length")),
      ),
      weight: 1,
    },
    {
      arbitrary: one(
        "unique()",
        "flat()",
        "reverse()",
        "(all) => [...all]",
        "last([take(2)])",
        "mapWithFeedback((a, n) => a + n, 1)",
      ),
      weight: 1,
    },
  ),
);
const ending = fc.oneof(
  middle,
  call("find some every groupBy countBy sumBy", callback),
  call("first sum"),
  call(
    "reduce",
    maybeHidden(
      one(
        "(a, n, i) => a + n + i",
        "(a, n, i, all) => a + all.length",
        "(a, ...more) => a + more.length",
      ),
    ),
    one('""'),
  ),
);
const data = fc.array(fc.integer({ min: -3, max: 6 }), { maxLength: 8 });

function program(joiner: string, steps: string[]) {
  const names = [...LOOP_FUNCTIONS.keys(), "reverse, last, eq, neq, gt, multiply, prop, isDefined"];
  const run = joiner === "pipe" ? `pipe(data, ${steps})` : `${joiner}(${steps})(data)`;
  return `import { ${names}, ${joiner} } from "millrace";
    const hide = (value) => value;
    const fail = (error) => { throw error; };
    function named(n) { return n < 4; }
    export default (data) => { let seen = 0; return [${run}, seen]; };`;
}

/** The result or the error, and how each kind of source was read. */
function observe(run: (data: unknown) => unknown, items: unknown[]) {
  const log: unknown[] = [];
  const attempt = (source: unknown) => {
    try {
      return fc.stringify(run(source));
    } catch (error) {
      return String(error);
    }
  };
  function* generate() {
    try {
      for (const item of items) yield log.push(item) && item;
    } finally {
      log.push("closed");
    }
  }
  const sparse = [...items];
  delete sparse[1];
  return { results: [[...items], generate(), sparse, 5].map(attempt), log };
}

function agrees(steps: fc.Arbitrary<string[]>, items: fc.Arbitrary<unknown[]>, numRuns: number) {
  let changes = 0;
  fc.assert(
    fc.property(one("pipe", "flow", "piped"), steps, items, (joiner, chain, input) => {
      const source = program(joiner, chain);
      const { code, changed } = rewritten(source);
      if (changed) changes++;
      expect(observe(load(code), input)).toEqual(observe(load(source), input));
    }),
    { numRuns },
  );
  expect(changes).toBeGreaterThan(numRuns * 0.7);
}

it("gives the results of the plain pipe, and reads a source as far, in random programs", () => {
  const steps = fc.tuple(fc.array(middle, { maxLength: 4 }), ending).map((parts) => parts.flat());
  agrees(steps, data, 1200);
});

it("gives the error of the plain pipe, wherever one faulty step stands", () => {
  const faulty = one(
    "map(5)",
    "filter(hide(null))",
    'take("2")',
    "undefined",
    "map(gt(null))",
    "filter(gt(2))",
    "map(multiply(hide(2)))",
    'map(prop("length"))',
    'map(prop(hide("constructor")))',
    "map((n) => { if (n === 3) throw new RangeError('three'); return n; })",
    "groupBy(() => named)",
    "sumBy(String)",
  );
  const safe = fc.array(call("map filter takeWhile", one("(n) => n", "(n, i) => i < 4")), {
    maxLength: 2,
  });
  const steps = fc.tuple(safe, faulty, safe).map((parts) => parts.flat());
  agrees(steps, fc.array(fc.constantFrom(1, 3, 4, "text", null, 2n), { maxLength: 5 }), 400);
});

it("gives the error of the plain pipe when several steps throw", () => {
  // Each callback throws for one value, and its error names the step and the index.
  const throwing = fc
    .tuple(fc.integer({ min: 0, max: 6 }), one("n", "n + 1", "n % 3"))
    .map(([bad, result]) => `(n, i) => (n === ${bad} ? fail("STEP at " + i) : ${result})`);
  const risky = fc.oneof(
    { arbitrary: call("map filter dropWhile", throwing), weight: 8 },
    { arbitrary: call("takeWhile uniqueBy forEach", maybeHidden(throwing)), weight: 1 },
    {
      arbitrary: one(
        "flatMap((n) => (n === 5 ? fail(undefined) : [n, n + 1, n + 2]))",
        "map((n) => (n === 4 ? null : n))",
        "filter(gt(1))",
        "map(multiply(hide(2)))",
        "drop(1)",
        "take(3)",
      ),
      weight: 4,
    },
  );
  const last = fc.oneof(
    risky,
    call("sumBy groupBy countBy find every", throwing),
    one("sum()", "groupBy(() => named)", 'reduce((a, n) => (n === 2 ? fail("STEP") : a + n), 0)'),
  );
  const steps = fc
    .tuple(fc.array(risky, { minLength: 1, maxLength: 4 }), last)
    .map((parts) => parts.flat().map((step, i) => step.replace("STEP", `step ${i}`)));
  agrees(steps, fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 3, maxLength: 8 }), 800);
});
