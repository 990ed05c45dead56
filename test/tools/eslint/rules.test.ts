import { Linter } from "eslint";
import { recommended, rules } from "millrace/eslint";
import tseslint from "typescript-eslint";
import { describe, expect, it } from "vitest";
import { compileSnippets } from "../../support/snippets.js";
import { CORRECT, MISTAKES } from "./cases.js";
import { lint } from "./lint.js";

const wrong = Object.values(MISTAKES).flatMap((cases) => cases.map(([code]) => code));
const { service, pathOf, errorsOf } = compileSnippets([...wrong, ...CORRECT]);

function problemsIn(code: string) {
  expect(errorsOf(code), "compile errors").toEqual([]);
  return lint(service.getProgram()!, pathOf(code)).map(({ ruleId, message }) => [ruleId, message]);
}

describe.each(Object.keys(rules))("%s", (rule) => {
  it.each(MISTAKES[rule]!)("reports %s", (code, says) => {
    expect(problemsIn(code)).toEqual([[`millrace/${rule}`, expect.stringContaining(says)]]);
  });
});

it.each(CORRECT)("accepts %s", (code) => {
  expect(problemsIn(code)).toEqual([]);
});

it("says how to turn on type information, when there is none", () => {
  const config = [recommended, { languageOptions: { parser: tseslint.parser } }];
  expect(() => new Linter().verify("run();", config, "main.ts")).toThrow(
    /needs type information.*main\.ts.*projectService/,
  );
});

it("leaves JavaScript files alone", () => {
  expect(new Linter().verify("run();", [recommended], "eslint.config.js")).toEqual([]);
});
