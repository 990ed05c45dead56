import ts from "typescript";
import { expect, it } from "vitest";
import { outcomesIn } from "../../site/examples/outcomes.js";
import { collectExamples } from "../examples/collect.js";
import { compilerOptions } from "../support/api.js";
import { lint } from "../tools/eslint/lint.js";

const examples = collectExamples();
const program = ts.createProgram(
  examples.map(({ path }) => path),
  { ...compilerOptions(), allowJs: true },
);

it.each(examples)("$place is clean under millrace/eslint", ({ code, path }) => {
  const file = program.getSourceFile(path)!;
  // A Result that is followed by `// =>` is not ignored: the example shows it.
  const shown = outcomesIn(code).map(({ subject }) => subject.getStart());
  const problems = lint(program, path).filter(
    ({ ruleId, line, column }) =>
      ruleId !== "millrace/no-ignored-result" ||
      !shown.includes(file.getPositionOfLineAndCharacter(line - 1, column - 1)),
  );
  const lines = code.split("\n");
  expect(problems.map(({ line, message }) => `${lines[line - 1]?.trim()}: ${message}`)).toEqual([]);
});
