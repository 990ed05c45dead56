import ts from "typescript";
import { expect, it } from "vitest";
import { programOf } from "../support/compiler.js";
import { collectExamples, runExample } from "./collect.js";

const examples = collectExamples();
const program = programOf(
  examples.map(({ path }) => path),
  { allowJs: true },
);

for (const example of examples) {
  const runsHere = !example.needsServices && !example.needsDocument;
  it(`${example.place} type-checks${runsHere ? " and runs" : ""}`, async () => {
    const file = program.getSourceFile(example.path)!;
    const problems = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map(({ start, messageText }) => {
      const line = example.code.split("\n")[file.getLineAndCharacterOfPosition(start ?? 0).line];
      return `${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
    expect(problems).toEqual([]);
    if (runsHere) await runExample(example);
  });
}
