// A pipe can run in four ways. They must agree on results, errors and the order of calls.
import { buildSync } from "esbuild";
import fc from "fast-check";
import { compile } from "millrace/jit";
import { expect, it, onTestFinished } from "vitest";
import { findLoopsWith } from "../../lib/compose/engine/passes.js";
import { hotLoop } from "../../lib/compose/jit/hot.js";
import { root } from "../../tooling/repository.js";
import { freshHotLoop } from "../support/fresh-cache.js";
import { ours } from "../support/oracle.js";
import { load, rewritten } from "../tools/plugin/run.js";

/** The build for browsers, as a second copy of the library. It never generates code. */
function plainBuild(): typeof ours {
  const { outputFiles } = buildSync({
    entryPoints: [`${root}/lib/index.ts`],
    bundle: true,
    format: "cjs",
    write: false,
  });
  const copy = { exports: {} };
  new Function("module", `"use strict";${outputFiles[0]!.text}`)(copy);
  return copy.exports;
}

const one = (...texts: string[]) => fc.constantFrom(...texts);
const weighted = (...choices: [number, fc.Arbitrary<string>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const call = (names: string, ...args: fc.Arbitrary<string>[]) =>
  fc
    .tuple(one(...names.split(" ")), ...args)
    .map(([name, ...given]) => `${name}(${given.join(", ")})`);
/** `hide` keeps the plugin from seeing what a value is. */
const maybeHidden = (text: fc.Arbitrary<string>) =>
  weighted([5, text], [1, text.map((each) => `hide(${each})`)]);

/** `note` logs a call under its step, and gives its last argument back. */
const callback = maybeHidden(
  weighted(
    [6, one("(n) => note(STEP, n, n % 3)", "(n, i) => note(STEP, n, i, n + i)")],
    [3, one("(n, i) => note(STEP, n, i < 3)", "(n) => note(STEP, n, log.length % 4)")],
    [2, one("(n, i, all) => note(STEP, [...all], all.length - i - 1)")],
    [1, one("(n) => (n === 3 ? fail(STEP) : note(STEP, n + 1))", "(n) => (n === 4 ? null : n)")],
    [
      1,
      one(
        "(n, i, all = []) => note(STEP, all.length)",
        "(...args) => note(STEP, args.length)",
        "function () { return note(STEP, this, arguments[2][0]); }",
        "(n) => (log.length < 4 && Array.isArray(data) && data.push(2), note(STEP, n))",
        "(n) => (Array.isArray(data) && data.pop(), note(STEP, n))",
      ),
    ],
    [2, one("Boolean", "eq(2)", "gt(1)", "multiply(hide(2))", "clamp({ max: 2 })", 'prop("a")')],
  ),
);
const count = maybeHidden(one("0", "1", "2", "4", "-1", "1.5", "NaN", "Infinity"));
const others = one("[]", "[1, 2, 2, 5]", "new Set([0, 3])", "generate(STEP, [4, 1, 3])");
const pairing = one("(a, b) => note(STEP, a, b, a - b)", "(a, b, i, both) => both[0].length");
const middle = maybeHidden(
  weighted(
    [24, call("map map filter filter takeWhile dropWhile forEach uniqueBy", callback)],
    [6, call("take drop", count)],
    [3, call("flatMap", one("(n, i) => note(STEP, [n, i])", "(n) => (n > 2 ? n : [])"))],
    [2, call("difference intersection", others)],
    [3, call("zipWith differenceWith intersectionWith", others, maybeHidden(pairing))],
    [
      2,
      call(
        "mapWithFeedback",
        one("(a, n) => note(STEP, a + n)", "(a, n, i, all) => all[0]"),
        count,
      ),
    ],
    [3, one("unique()", "flat()", "reverse()", "takeLast(hide(3))", "last([take(2)])")],
    [2, one("(all) => note(STEP, [...all])", "sortBy((n) => note(STEP, -n))")],
    [1, one("map(5)", 'take(hide("2"))', "undefined", "chunk(0)", "map(gt(null))")],
  ),
);
const reducer = one(
  "(a, n, i) => note(STEP, a + n + i)",
  "(a, n, i, all) => a + all.length",
  "(a, ...more) => a + more[2].length",
);
const ending = weighted(
  [3, middle],
  [6, call("find findIndex some every groupBy countBy sumBy meanBy", callback)],
  [2, call("first sum mean")],
  [1, call("zip", others)],
  [1, call("reduce", maybeHidden(reducer), maybeHidden(one('""')))],
  [1, one("groupBy(() => hide)", 'countBy(() => "__proto__")', "sumBy(BigInt)", "sumBy(String)")],
);
const steps = fc
  .tuple(fc.array(middle, { maxLength: 4 }), ending)
  .map((parts) => parts.flat().map((step, i) => step.replaceAll("STEP", `${i}`)))
  // With two bad arguments, the plugin may report the later one.
  .filter(
    (all) => all.filter((step) => /map\(5|"2"|undefined|chunk|null\)\)/.test(step)).length < 2,
  );

function program(joiner: string, chain: string[]) {
  const run = joiner === "pipe" ? `pipe(data, ${chain})` : `${joiner}(${chain})(data)`;
  const names = new Set(run.match(/\w+(?=\()/g)!.filter((name) => name in ours));
  return `import { ${[...names]} } from "millrace";
    const hide = (value) => value;
    const fail = (step) => { throw new RangeError("step " + step); };
    export default (data, log, generate) => {
      const note = (...values) => (log.push(values), values.at(-1));
      return ${run};
    };`;
}

/** For each kind of source: the result or the error, and all that happened on the way. */
function observe(run: (...args: unknown[]) => unknown, items: number[]) {
  const log: unknown[] = [];
  function* generate(name: unknown, values: number[]) {
    try {
      for (const item of values) yield log.push(`${name} gave ${item}`) && item;
    } finally {
      log.push(`${name} closed`);
    }
  }
  const sparse = [...items];
  delete sparse[1];
  return [[...items], generate("source", items), sparse, 5].map((source) => {
    log.length = 0;
    try {
      const result = run(source, log, generate);
      return fc.stringify([result, result === source, log]);
    } catch (error) {
      return `${error} ${fc.stringify(log)}`.replace(/^(TypeError: )compile:/, "$1JOINER:");
    }
  });
}

it("gives the same results, errors and order of calls: plain, hot, compiled and with the plugin", async () => {
  const plain = { ...plainBuild() };
  const compiled = {
    ...plain,
    pipe: (data: unknown, ...all: unknown[]) => (compile as typeof ours)(...all)(data),
    flow: compile,
    piped: compile,
  };
  let loops = 0;
  let rewrites = 0;
  // Every pass counts as hot, and goes through the real cache, which a cold program does not use.
  const findLoop = await freshHotLoop("paths");
  findLoopsWith(findLoop);
  ours.pipe(ours.range(0, 10_000), ours.sum());
  findLoopsWith((data, calls) => {
    const loop = findLoop(data, calls, { seen: Infinity });
    if (loop) loops++;
    return loop;
  });
  onTestFinished(() => findLoopsWith(hotLoop));

  const items = fc.array(fc.integer({ min: -2, max: 6 }), { maxLength: 7 });
  const numRuns = 2000;
  fc.assert(
    fc.property(one("pipe", "flow", "piped"), steps, items, (joiner, chain, input) => {
      const source = program(joiner, chain);
      const { code, changed } = rewritten(source);
      if (changed) rewrites++;
      const expected = observe(load(source, plain), input);
      expect(observe(load(source), input), "hot").toEqual(expected);
      expect(observe(load(code, plain), input), "plugin").toEqual(expected);
      const fromCompile = observe(load(source, compiled), input);
      expect(
        fromCompile.map((each) => each.replace("JOINER", joiner)),
        "compile",
      ).toEqual(expected);
    }),
    { numRuns },
  );
  expect(rewrites).toBeGreaterThan(numRuns * 0.8);
  expect(loops).toBeGreaterThan(numRuns);
});
