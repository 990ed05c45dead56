import { join } from "node:path";
import * as millrace from "millrace";
import ts from "typescript";
import { programOf } from "../../support/compiler.js";
import { inputsOf } from "./check.js";
import { service } from "./service.js";
import type { Code, Page, Pair } from "./types.js";

/** "Parameter implicitly has an 'any' type". A reader's own code would name that type. */
const UNTYPED_PARAMETER = [7006, 7019, 7031];

function functionOf(code: Code): string {
  const lines = code.split("\n");
  return `() => {\n${lines.with(-1, `return (${lines.at(-1)});`).join("\n")}\n}`;
}

/** A form as a reader would write it, with the variables that it names declared above it. */
function blockOf(page: Page, pair: Pair, form: Code): string {
  const variables = Object.entries(inputsOf(page, pair)).map(([name, [first]]) => {
    const type = pair.types?.[name] ?? (pair.inputs?.[name] ? undefined : page.types?.[name]);
    return `const ${name} = ${type ? `{} as unknown as ${type}` : `(${functionOf(first!)})()`};`;
  });
  // An async function cannot return a Task.
  return `async () => {\n${[...variables, form].join("\n").replace(/.*$/, "void ($&);")}\n};\n`;
}

/** What the compiler says about the Millrace side of each pair, and about each of its fixes. */
export function typeErrorsOf(page: Page, pairs: readonly Pair[]): string[] {
  let text = `import { ${Object.keys(millrace)} } from "millrace";
declare const { ${Object.keys(service())} }: ReturnType<typeof import("./service.js").service>;
namespace page {
${page.declarations ?? ""}\n`;
  const forms = pairs.flatMap((pair) => {
    const fixes = (pair.differences ?? []).flatMap((each) => ("fix" in each ? [each.fix] : []));
    return [...new Set([pair.ours, ...fixes])].map((form) => {
      const start = text.length;
      text += blockOf(page, pair, form);
      return { form, start, refused: pair.refused && form === pair.ours };
    });
  });

  const path = join(import.meta.dirname, "forms.ts").replaceAll("\\", "/");
  // The options of `tsc --init` before TypeScript 5.9, which most projects have.
  const options = { noUncheckedIndexedAccess: false, exactOptionalPropertyTypes: false };
  const program = programOf([path], options, new Map([[path, `${text}}`]]));
  const file = program.getSourceFile(path);
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    .filter(({ code }) => !UNTYPED_PARAMETER.includes(code))
    .map(({ start = 0, code, messageText }) => ({
      source: forms.findLast((each) => each.start <= start),
      message: `TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 300)}`,
    }));
  return [
    ...errors
      .filter(({ source }) => !source?.refused)
      .map(({ source, message }) => `${source?.form ?? "The declarations"}: ${message}`),
    ...forms
      .filter((each) => each.refused && !errors.some(({ source }) => source === each))
      .map(({ form }) => `${form}: compiles, but its row says that it does not`),
  ];
}
