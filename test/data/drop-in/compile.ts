import { join } from "node:path";
import ts from "typescript";
import { root } from "../../../tooling/repository.js";
import { programOf } from "../../support/compiler.js";

/** Compiles each module twice in one program: as written, and with Remeda in Millrace's place. */
export function compileWithBoth(modules: Record<string, string>) {
  const pathOf = (name: string, library: string) => join(root, "test", `${library}-${name}`);
  const sources = new Map(
    Object.entries(modules).flatMap(([name, text]) => [
      [pathOf(name, "millrace"), text],
      [pathOf(name, "remeda"), text.replace('"millrace"', '"remeda"')],
    ]),
  );
  const program = programOf([...sources.keys()], { types: [], lib: ["lib.es2023.d.ts"] }, sources);
  const checker = program.getTypeChecker();

  function inspect(name: string, library: "millrace" | "remeda") {
    const file = program.getSourceFile(pathOf(name, library))!;
    const diagnostics = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    const errors = diagnostics.map(({ start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start!).line + 1,
      text: `${library}: ${ts.flattenDiagnosticMessageText(messageText, "\n", 0).slice(0, 300)}`,
    }));
    const module = checker.getSymbolAtLocation(file)!;
    const typeOf = (exported: string) =>
      checker.getTypeOfSymbol(checker.tryGetMemberInModuleExports(exported, module)!);
    return { errors, typeOf };
  }
  return { checker, inspect };
}
