import { describe, expect, it } from "vitest";
import { ours } from "../../support/oracle.js";
import { load, loadTypeScript, rewritten } from "./run.js";

const IMPORTS =
  'import { filter, flow, forEach, gt, map, pipe, prop, Result, sum, take } from "millrace";\n';
const resultOf = (source: string) => loadTypeScript(rewritten(source).code);
const loopsIn = (body: string) => rewritten(IMPORTS + body).code.split("const source").length - 1;

describe("imports and scopes", () => {
  it.each([
    'import { pipe as run, map as each } from "millrace"; export default run([1], each((n) => n + 1));',
    'import * as M from "millrace"; export default M.pipe([1], M["map"](M.add(1)));',
    `${IMPORTS}const _mr0 = 1, é = "😀"; export default (pipe<number[], number[]>)([1], (map<number, number>((n) => n + _mr0,)) as never);`,
    `${IMPORTS}{ const pipe = 0; } export default pipe([[1]], map((row) => pipe(row, map((n) => n * 2), sum())));`,
  ])("rewrites %s", (source) => {
    expect(rewritten(source).code).toContain("const source");
    expect(resultOf(source)).toEqual([2]);
  });

  it.each([
    "function f(pipe) { return CALL; }",
    "const f = ({ a: [pipe = 1] }) => CALL;",
    "function f() { CALL; { var pipe; } }",
    "function f() { CALL; function pipe() {} }",
    "const f = function pipe() { CALL; };",
    "const C = class pipe { m() { CALL; } };",
    "try {} catch (pipe) { CALL; }",
    "for (const pipe of []) CALL;",
    "switch (1) { case 1: CALL; case 2: let pipe; }",
    "class C { constructor(private pipe) { CALL; } }",
    "namespace N { export const pipe = 1; } namespace N { CALL; }",
    "function f(map) { CALL; }",
  ])("respects the shadowing in %s", (body) => {
    expect(rewritten(IMPORTS + body.replace("CALL", "pipe([], map(String))")).changed).toBe(false);
  });

  it("ignores a pipe from another package", () => {
    expect(rewritten('import { pipe, map } from "remeda"; pipe([], map(String));').changed).toBe(
      false,
    );
  });

  it("does not trust a function that is assigned to", () => {
    const body =
      "function f(n) { return n; } f = (n, i, all) => all.length; export default pipe([7], map(f));";
    expect(resultOf(IMPORTS + body)).toEqual([1]);
  });

  it("reads JSX", () => {
    expect(rewritten(`${IMPORTS}<ul>{pipe([], map((n) => <li />))}</ul>;`, "a.jsx").changed).toBe(
      true,
    );
  });

  it("imports a member of a namespace from its entry", () => {
    const source = `${IMPORTS}export default pipe(Result.ok(1), Result.map((n) => n + 1), Result.getOrElse(0));`;
    expect(rewritten(source).code).toContain('import * as _mr_Result from "millrace/result"');
    expect(rewritten(source).code).not.toMatch(/\bResult\./);
    expect(resultOf(source)).toBe(2);
  });
});

describe("a rewritten pipe", () => {
  it("is one loop, with Millrace's callbacks written out", () => {
    const body = 'pipe([], map(prop("a", "b")), filter(gt(1)), sum());';
    expect(loopsIn(body)).toBe(1);
    expect(rewritten(IMPORTS + body).code).toMatch(/\(v\) => .*\["a"\].*\["b"\].*v > 1/);
  });

  it("calls other steps directly", () => {
    const body = `import { clamp } from "millrace"; const bounds = { max: 5 };
      export default [pipe(9, clamp(bounds)), pipe(Result.ok(1), Result.map((n) => n + 1), Result.getOrElse(0))];`;
    const { code } = rewritten(IMPORTS + body);
    expect(code.match(/(clamp|Result\.(map|getOrElse))\(value/g)).toEqual([
      "clamp(value",
      "Result.map(value",
      "Result.getOrElse(value",
    ]);
    expect(resultOf(IMPORTS + body)).toEqual([5, 2]);
  });

  it.each([
    ["pick", "pipe({ a: 1, b: 2 }, pick(keys))", { a: 1 }],
    ["pick", 'pipe(1, (a) => ({ a, b: 2 }), pick(["a"]))', { a: 1 }],
    ["isIncludedIn", 'pipe("a", isIncludedIn(keys))', true],
    ["slice", "pipe([1, 2, 3], slice(keys.length), slice(-1))", [3]],
    ["sortBy", 'pipe([1, 2], sortBy([(n) => n, "desc"], String))', [2, 1]],
    ["toCamelCase", 'pipe("a b", toCamelCase())', "aB"],
  ])("makes no step for %s in %s", (name, code, expected) => {
    const counts: number[] = [];
    const watched = (...args: unknown[]) => {
      const result = ours[name](...args);
      counts.push(typeof result === "function" ? 1 : 0);
      return result;
    };
    const source = `import { pipe, ${name} } from "millrace"; const keys = ["a"]; export default ${code};`;
    expect(load(rewritten(source).code, { ...ours, [name]: watched })).toEqual(expected);
    expect(new Set(counts)).toEqual(new Set([0]));
  });

  it("reads a step's list when the plain pipe does, though an earlier step changes it", () => {
    const body = `import { isIncludedIn } from "millrace"; const list = [1];
      export default pipe(1, () => list.pop(), isIncludedIn(list));`;
    expect(resultOf(IMPORTS + body)).toBe(true);
  });

  it("evaluates each argument once and in order, and refuses a bad one before any step runs", () => {
    const body = `const log = []; const note = (name, value) => (log.push(name), value);
      try { pipe(note("data", [1]), map(() => note("ran")), sum(), gt(note("bad", null))); }
      catch (error) { log.push(error.message); }
      export default log;`;
    expect(resultOf(IMPORTS + body)).toEqual([
      "data",
      "bad",
      expect.stringMatching(/^gt: bound must be/),
    ]);
  });

  it.each(["ceil", "endsWith", "clamp"])(
    "names the bad argument of %s, though the data is bad too",
    (name) => {
      const source = `import { pipe, ${name} } from "millrace"; export default () => pipe(true, ${name}(null));`;
      expect(rewritten(source).changed).toBe(true);
      expect(loadTypeScript(source)).toThrow(/got null$/);
      expect(resultOf(source)).toThrow(/got null$/);
    },
  );

  it("takes each item through all its steps, whatever their effects", () => {
    const body = `let total = 0; const track = (n) => (total += n, n);
      export default pipe([1, 3], map(track), map((n) => n / total));`;
    expect(loopsIn(body)).toBe(1);
    expect(resultOf(IMPORTS + body)).toEqual([1, 0.75]);
  });

  it("may stand beside a very long expression", () => {
    const body = `const big = ${Array(3000).fill("one").join(" + ")}; pipe([big], map(String));`;
    expect(loopsIn(body)).toBe(1);
  });

  it("hands the first step of flow its arguments and this", () => {
    const run = resultOf(
      `${IMPORTS}export default flow(function (a, b) { return [this, a, b]; }, sum());`,
    );
    expect(run.call(1, 2, 3)).toBe(6);
  });
});

it.each([
  ["pipe([], ...steps);", "its arguments are spread from an array"],
  ["pipe([], mine);", "none of its steps can become a loop or a direct call"],
  [
    "pipe([], sum()); class Array {}",
    "the file declares its own Array, and a loop needs the global one",
  ],
  ["pipe?.([], sum());", "it is called with ?."],
  [")", expect.stringContaining("the file could not be parsed")],
])("leaves %s, and says where and why", (body, reason) => {
  const { changed, left } = rewritten(`${IMPORTS}  ${body}`);
  expect([changed, left]).toEqual([false, [{ file: "main.ts", line: 2, column: 3, reason }]]);
});
