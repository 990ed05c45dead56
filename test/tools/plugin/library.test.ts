import fc from "fast-check";
import { esbuild, vite } from "millrace/plugin";
import { expect, it } from "vitest";
import { namespaceEntries } from "../../../bench/catalog/programs.js";
import { OPERATORS } from "../../../lib/tools/plugin/callbacks.js";
import { GUARDS } from "../../../lib/tools/plugin/guards.js";
import { makerOf, NAMESPACES, stepFrom } from "../../../lib/tools/plugin/library.js";
import { ours } from "../../support/oracle.js";
import { load, rewritten } from "./run.js";

const HEAD = 'import * as M from "millrace"; const hide = (value) => value; export default';

function attempt(run: () => unknown): unknown {
  try {
    const value = run();
    if (value instanceof Promise) value.catch(() => {});
    return value;
  } catch (error) {
    return `threw ${error}`;
  }
}

async function outcomeOf(run: () => unknown): Promise<string> {
  const value = attempt(run);
  if (!(value instanceof Promise)) return fc.stringify(value);
  return `later ${await value.then(fc.stringify, String)}`;
}

it("knows every namespace", () => {
  expect(NAMESPACES).toEqual(namespaceEntries());
});

const names = Object.entries(ours).flatMap(([name, value]) =>
  NAMESPACES.has(name) ? Object.keys(value as object).map((key) => `${name}.${key}`) : name,
);
const direct = names.flatMap((name) =>
  [0, 1, 2].flatMap((count) => (makerOf(name, count)?.isDirect ? [[name, count] as const] : [])),
);

const guarded = [...GUARDS.keys()].flatMap((step) => {
  const [name, count] = step.split("/") as [string, string?];
  return (count ? [Number(count)] : [1, 2, 3]).map((each) => [name, each] as const);
});

it("has a loop or a direct call for every data function", () => {
  const written = new Set([...direct, ...guarded].map(([name]) => name));
  const tried = [[], [1], ["a"], [[1]], [String], [1, String], [[1], String]];
  const left = names.filter(
    (name) =>
      !written.has(name) &&
      !/^(Task|Stream|Workflow|Middleware|Trace)\.|Async$|Promise$/.test(name) &&
      tried.some((args) => stepFrom(name, args)?.["~step"]),
  );
  // It becomes an arrow function.
  expect(left).toEqual(["prop"]);
});

it("keeps the results and errors of every step that it writes out", async () => {
  const operand = fc.constantFrom(
    ..."0 2 -1 -0 2n true null hide(2) hide(true) String [] hide([3,2]) [3,2].values()".split(" "),
    ...['"a"', '"toString"', '["a"]', 'hide(["a"])', 'hide("a")', "(v) => v", "hide((v) => !v)"],
    ...["{ max: 1 }", "{ byCase: true }", "{ a: (v) => v }", "new Map([[1, 2]])", "new Set([2])"],
    ...['[(v) => v, "desc"]', "[(v) => v, (v) => [v]]", "[(v) => v]", 'M.Lens.path()("a")'],
  );
  const items = [3, 1.25, Number.NaN, 3n, " aB", true, { a: 1 }, [2], null, undefined, String];
  items.push(ours.Result.ok(2), ours.Result.err("no"), ours.Option.some(2), new Set([2]) as never);
  items.push([3, 1, [2]] as never, [String, "asc"] as never, [String, String] as never);
  expect(direct.map(([name]) => name)).toEqual(expect.arrayContaining([...OPERATORS.keys()]));
  for (const [name, count] of [...direct, ...guarded, ["prop", 1], ["prop", 2]] as const) {
    // The answer of these differs from one call to the next.
    if (/^(sample|shuffle|random)/.test(name)) continue;
    const lists = fc.sample(fc.array(operand, { minLength: count, maxLength: count }), 400);
    const steps = [...new Set(lists.map((args) => `M.${name}(${args})`))];
    const isGood = (step: string) => typeof attempt(() => load(`${HEAD} ${step};`)) === "function";
    const good = steps.filter(isGood).slice(0, 8);
    for (const step of new Set([...steps.slice(0, 4), ...good])) {
      const source = `${HEAD} [(item) => M.pipe(item, ${step}), (item) => M.pipe([item], M.map(${step}))[0],
        (item) => M.pipe(item, (same) => same, ${step})];`;
      const outcomes = (code: string) =>
        Promise.all(
          load(code).flatMap((run: typeof ours) => items.map((item) => outcomeOf(() => run(item)))),
        );
      expect(await outcomes(rewritten(source).code), step).toEqual(await outcomes(source));
    }
  }
});

it("refuses bad options", () => {
  expect(() => vite({ onLeft: true as never })).toThrow(
    "vite: onLeft must be a function, got true",
  );
  expect(() => esbuild({ exclude: "dist" as never })).toThrow(
    'esbuild: exclude must be a RegExp, got "dist"',
  );
});
