import { transformSync } from "esbuild";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { ours } from "../../support/oracle.js";

const source = (head: string, field = "") => `class Money ${head} {
  ${field}
  #cents;
  constructor(cents) { ${head ? "super();" : ""} this.#cents = cents; }
  get cents() { return this.#cents; }
}
export default Money;`;

const compilers: Record<string, (code: string) => string> = {
  "as written": (code) => code,
  TypeScript: (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2020 }),
  esbuild: (code) => transformSync(code, { target: "es2020" }).code,
};

function load(code: string) {
  const module = { exports: { default: undefined as never } };
  new Function("module", transformSync(code, { format: "cjs" }).code)(module);
  return module.exports.default as new (
    cents: number,
  ) => object;
}

function expectOpaque(code: string) {
  const Money = load(code);
  const [one, two] = [new Money(1), new Money(2)];
  expect([ours.isDeepEqual(one, two), ours.isShallowEqual(one, two)]).toEqual([false, false]);
  expect(ours.isDeepEqual(new Set([one]), new Set([two]))).toBe(false);
  expect(ours.isDeepEqual([one], [one])).toBe(true);
  expect(() => ours.clone({ one })).toThrow("clone: each value must be one that can be copied");
  expect(() => ours.setPath(one, ["note"], "x")).toThrow("setPath: data must be");
  return one;
}

describe.each(Object.entries(compilers))("private fields, compiled by %s", (_, compile) => {
  it.each([
    ["alone", source("")],
    ["beside a public one", source("", 'currency = "EUR";')],
    ["in an error", source("extends Error")],
    ["in a Map", source("extends Map")],
  ])("%s, make an instance equal only itself", (_, code) => {
    expectOpaque(compile(code));
  });
});

it("an instance that shows no state equals only itself, and is not empty", () => {
  const money = expectOpaque(transformSync(source(""), { target: "es2020", minify: true }).code);
  expect([ours.isEmpty(money), ours.isEmptyish(money)]).toEqual([false, false]);
  expect(() => ours.hasSubObject({}, money)).toThrow("hasSubObject: part must be");
});

it("a dictionary with a prototype but no class is still data", () => {
  const query = () => Object.create(Object.create(null));
  expect(ours.isEmpty(query())).toBe(true);
});
