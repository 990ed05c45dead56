import { describe, expect, it } from "vitest";
import { loadTypeScript, rewritten } from "./run.js";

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

  it("evaluates each argument once and in order, and throws before the next", () => {
    const body = `const log = []; const note = (name, value) => (log.push(name), value);
      try { pipe(note("data", []), take(note("count", 1)), map(note("bad", 5)), map(note("late", String))); }
      catch (error) { log.push(error.message); }
      export default log;`;
    expect(resultOf(IMPORTS + body)).toEqual([
      "data",
      "count",
      "bad",
      "map: callback must be a function, got 5",
    ]);
  });

  it.each([
    "forEach((n) => add(n))",
    "map((n) => { total += n; return n; })",
    "map((n) => { add(n); return n; })",
  ])("finishes %s before the next step reads its effect", (step) => {
    const body = `let total = 0; const add = (n) => (total += n); export default pipe([1, 3], ${step}, map((n) => n / total));`;
    expect(resultOf(IMPORTS + body)).toEqual([0.25, 0.75]);
  });

  it("finishes a step that changes its item before the next step reads another item", () => {
    const body = `const rows = [{ n: 1 }, { n: 2 }];
      export default pipe(rows, map((row) => { row.n *= 10; return row; }), map(() => rows[1].n));`;
    expect(resultOf(IMPORTS + body)).toEqual([20, 20]);
  });

  it("shares a loop with a reducer that changes its total", () => {
    const reducer = "(all, n) => { const pair = []; pair.push(n); all[n] = pair; return all; }";
    const body = `import { reduce } from "millrace"; pipe([], map(String), map(Number), reduce(${reducer}, {}));`;
    expect(loopsIn(body)).toBe(1);
  });

  it("throws the error of the earlier step, and calls no callback twice", () => {
    const body = `const seen = []; const fail = (error) => { throw error; };
      try { pipe([1, 2, 3], map((n) => (seen.push(n) < 3 ? n : fail("first"))), map(() => fail("second"))); }
      catch (error) { seen.push(error); }
      export default seen;`;
    expect(loopsIn(body)).toBe(1);
    expect(resultOf(IMPORTS + body)).toEqual([1, 2, 3, "first"]);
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
  ["pipe([], map(String), top); const top = take(1);", "step 2 is made outside the pipe"],
  ["pipe([], mine);", "step 1 is not known, and no other step needs a loop"],
  [
    "pipe([], sum()); class Array {}",
    "the file declares its own Array, and a loop needs the global one",
  ],
  ["pipe?.([], sum());", "it is called with ?."],
  ["pipe([]);", "it has no steps"],
  [")", expect.stringContaining("the file could not be parsed")],
])("leaves %s, and says where and why", (body, reason) => {
  const { changed, left } = rewritten(`${IMPORTS}  ${body}`);
  expect([changed, left]).toEqual([false, [{ file: "main.ts", line: 2, column: 3, reason }]]);
});
