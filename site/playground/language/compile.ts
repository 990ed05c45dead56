import ts from "typescript";
import { type Edit, edited, type Outcome, outcomesIn } from "../../examples/outcomes.js";
import type { Compiled } from "../sandbox/messages.js";

const options: ts.TranspileOptions = {
  // The sandbox can load no module, so it supplies `require`, inside an async function.
  compilerOptions: {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    moduleDetection: ts.ModuleDetectionKind.Force,
    strict: true,
    sourceMap: true,
  },
  reportDiagnostics: true,
};

/**
 * Turns the editor's text into the body of a function of `require`, `exports`, `$show` and `$at`.
 * Type errors do not stop it; a syntax error is thrown.
 */
export function compile(code: string, showValues: boolean): Compiled {
  const [problem] = ts.transpileModule(code, options).diagnostics ?? [];
  if (problem) {
    const { line } = problem.file!.getLineAndCharacterOfPosition(problem.start!);
    const message = ts.flattenDiagnosticMessageText(problem.messageText, "\n");
    throw new Error(`SyntaxError: line ${line + 1}: ${message}`);
  }
  const { statements } = ts.createSourceFile("main.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [
    ...statements.filter(ts.isImportDeclaration).flatMap(importing),
    ...statements.flatMap((statement) => [
      marking(statement),
      ...exporting(statement, code.length),
    ]),
    ...(showValues ? outcomesIn(code).flatMap(showing) : []),
  ];
  // Each line keeps its number, so that the source map leads back to the editor.
  const padded = edits.map(({ start, end, text }) => {
    return { start, end, text: text + code.slice(start, end).replace(/[^\n]/g, "") };
  });
  // An insertion goes before a removal that starts at the same place.
  padded.sort((a, b) => a.end - b.end);
  const { outputText, sourceMapText } = ts.transpileModule(edited(code, padded), options);
  const script = outputText.replace(/\/\/# sourceMappingURL=.*$/, "");
  return { script, sourceMap: sourceMapText! };
}

/** TypeScript would turn an imported `sum` into `millrace_1.sum`, and errors would show that. */
function importing(declaration: ts.ImportDeclaration): Edit[] {
  const { importClause: clause, moduleSpecifier, end } = declaration;
  const removal = { start: declaration.getStart(), end, text: "" };
  if (clause?.isTypeOnly) return [removal];
  const bindings = clause?.namedBindings;
  const names = (bindings && ts.isNamedImports(bindings) ? bindings.elements : [])
    .filter(({ isTypeOnly }) => !isTypeOnly)
    .map(({ name, propertyName = name }) => `${propertyName.getText()}: ${name.text}`);
  if (clause?.name) names.push(`default: ${clause.name.text}`);
  if (bindings && ts.isNamedImports(bindings) && names.length === 0) return [removal];
  const target = bindings && ts.isNamespaceImport(bindings) ? bindings.name.text : `{ ${names} }`;
  const module = moduleSpecifier.getText();
  const text = `$at(${lineOf(declaration)}); const ${target} = require(${module});`;
  // At the top, since an import holds from the first line on.
  return [{ start: 0, end: 0, text }, removal];
}

/** The same for `exports.total`. This also keeps the exports in the order of the source. */
function exporting(statement: ts.Statement, end: number): Edit[] {
  if (!ts.isVariableStatement(statement) && !ts.isFunctionDeclaration(statement)) return [];
  const [keyword, next] = statement.modifiers ?? [];
  if (keyword?.getText() !== "export" || /^(default|declare)$/.test(next?.getText() ?? ""))
    return [];
  const names = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.flatMap(({ name }) => namesIn(name))
    : [statement.name!.text];
  return [
    { start: keyword.getStart(), end: keyword.end, text: "" },
    ...names.map((name) => ({ start: end, end, text: `\n;exports.${name} = ${name};` })),
  ];
}

/** Records which statement is running, for an error whose stack has no line of the reader's. */
function marking(statement: ts.Statement): Edit {
  const start = statement.getStart();
  return { start, end: start, text: `;$at(${lineOf(statement)});` };
}

function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

/** Edits only around the subject, which may have such statements inside it. */
function showing({ statement, subject, thrown }: Outcome): Edit[] {
  const label = JSON.stringify(`${lineOf(statement)}: ${subject.getText().replace(/\s+/g, " ")}`);
  const { end } = statement;
  if (ts.isVariableStatement(statement)) {
    const value = ts.isIdentifier(subject) ? subject.text : `{ ${namesIn(subject)} }`;
    return [{ start: end, end, text: `; $show(${label}, ${value});` }];
  }
  const [before, after] =
    thrown === undefined ? ["", ""] : ["try { ", ` } catch (e) { $show(${label}, e, true); }`];
  return [
    { start: statement.getStart(), end: subject.getStart(), text: `${before}$show(${label}, (` },
    { start: subject.end, end, text: `));${after}` },
  ];
}

function namesIn(pattern: ts.Node): string[] {
  if (ts.isIdentifier(pattern)) return [pattern.text];
  return (pattern as ts.ArrayBindingPattern).elements.flatMap((element) =>
    ts.isBindingElement(element) ? namesIn(element.name) : [],
  );
}
