import ts from "typescript";
import { type Edit, edited, type Outcome, outcomesIn } from "./outcomes.js";

/** `console.log` writes `[Object]` in place of anything that is nested deeper than this. */
const LOGGED_LEVELS = 3;

/** An example as Copy gives it: a program that prints each value that stands after `// =>`. */
export function withPrinting(code: string): string {
  return edited(code, outcomesIn(code).map(printing));
}

function printing({ statement, subject, expected, thrown }: Outcome): Edit {
  const start = statement.getStart();
  const indent = " ".repeat(
    statement.getSourceFile().getLineAndCharacterOfPosition(start).character,
  );
  const replacedBy = (...lines: string[]): Edit => ({
    start,
    end: statement.end,
    text: lines.join(`\n${indent}`),
  });
  const written = statement.getText();
  if (thrown !== undefined) {
    // Indenting the lines of a template would change its text.
    const body = written.includes("`") ? written : written.replaceAll("\n", "\n  ");
    return replacedBy(
      "try {",
      `  ${body}`,
      "} catch (error) {",
      "  console.log(String(error));",
      "}",
    );
  }
  const print =
    levelsIn(expected) > LOGGED_LEVELS
      ? `console.dir(${subject.getText()}, { depth: null });`
      : `console.log(${subject.getText()});`;
  return ts.isVariableStatement(statement) ? replacedBy(written, print) : replacedBy(print);
}

function levelsIn(value: string): number {
  const levels = (node: ts.Node): number => {
    // What a call such as `Result.err(…)` returns may be nested to any depth.
    if (ts.isCallExpression(node)) return Infinity;
    let deepest = 0;
    node.forEachChild((child) => {
      deepest = Math.max(deepest, levels(child));
    });
    const nests = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
    return deepest + Number(nests || ts.isNewExpression(node));
  };
  return levels(ts.createSourceFile("value.ts", `(${value});`, ts.ScriptTarget.Latest));
}
