import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { root } from "../../../tooling/repository.js";
import { ours, theirs } from "../../support/oracle.js";
import { compileWithBoth } from "./compile.js";

// Each program exports `results`. It is compiled and run as written, and with one import changed.
const folder = join(root, "test/data/drop-in/programs");
const programs = readdirSync(folder);
const textOf = (name: string) => readFileSync(join(folder, name), "utf8");

function run(name: string, library: object) {
  const { outputText } = ts.transpileModule(textOf(name), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const exports = { results: undefined };
  new Function("exports", "require", outputText)(exports, () => library);
  return exports.results;
}

let compiled: ReturnType<typeof compileWithBoth> | undefined;

describe.each(programs)("%s", (name) => {
  it("gives Remeda's results", () => {
    expect(run(name, ours)).toStrictEqual(run(name, theirs));
  });

  it("compiles with both, and each result's type fits Remeda's", () => {
    compiled ??= compileWithBoth(Object.fromEntries(programs.map((file) => [file, textOf(file)])));
    const { checker, inspect } = compiled;
    const [millrace, remeda] = [inspect(name, "millrace"), inspect(name, "remeda")];
    expect([...millrace.errors, ...remeda.errors]).toEqual([]);
    // These two fit any type, so they count only where Remeda has them too.
    const escapes = (type: ts.Type) => /\b(any|never)\b/.exec(checker.typeToString(type))?.[0];
    const theirResults = remeda.typeOf("results");
    const results = millrace.typeOf("results").getProperties();
    const misfits = results.flatMap((result) => {
      const type = checker.getTypeOfSymbol(result);
      const wanted = checker.getTypeOfSymbol(theirResults.getProperty(result.name)!);
      const fits = checker.isTypeAssignableTo(type, wanted);
      return fits && (!escapes(type) || escapes(type) === escapes(wanted))
        ? []
        : `${result.name}: ${checker.typeToString(type)}, not ${checker.typeToString(wanted)}`;
    });
    expect(misfits).toEqual([]);
  });
});

it("every run-time export of Remeda is an export of Millrace", () => {
  const names = Object.keys(theirs);
  expect(names).toHaveLength(163);
  expect(names.filter((name) => typeof ours[name] !== "function")).toEqual([]);
});

it("the programs call every function, in each style that it has", () => {
  const oneStyle =
    /^(is(?!Deep|Shallow|Strict|Included).*|constant|debounce|doNothing|funnel|identity|mergeAll|once|partial.*|piped?|purry|randomBigInt|randomInteger|stringToPath)$/;
  const styles = new Map(Object.keys(theirs).map((name) => [name, new Set<boolean>()]));
  const watched = [...styles].map(([name, seen]) => [
    name,
    (...args: unknown[]) => {
      const result = theirs[name](...args);
      seen.add(typeof result === "function");
      return result;
    },
  ]);
  for (const name of programs) run(name, Object.fromEntries(watched));
  const missed = [...styles].filter(([name, seen]) => seen.size < (oneStyle.test(name) ? 1 : 2));
  expect(missed.map(([name]) => name)).toEqual([]);
});
