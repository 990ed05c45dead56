import ts from "typescript";

export function parse(name: string, text: string): ts.SourceFile {
  return ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
}

/** The fields of an object literal, by name. Anything else has none. */
export function fieldsOf(node: ts.Node | undefined): Map<string, ts.Node> {
  const properties = node && ts.isObjectLiteralExpression(node) ? node.properties : [];
  return new Map(
    properties.map((property) => [
      (property.name as ts.Identifier).text,
      ts.isPropertyAssignment(property) ? property.initializer : property,
    ]),
  );
}

/** The object that a case's file passes to `benchCase`. */
export function definitionIn(file: ts.SourceFile): ts.Node | undefined {
  const call = file.statements.find(ts.isExportAssignment)?.expression;
  return call && ts.isCallExpression(call) ? call.arguments[0] : undefined;
}

/** The imports of a file that remain at run time. */
export function importsIn(file: ts.SourceFile): [from: string, ts.ImportDeclaration][] {
  return file.statements
    .filter(ts.isImportDeclaration)
    .filter((statement) => !statement.importClause?.isTypeOnly)
    .map((statement) => [(statement.moduleSpecifier as ts.StringLiteral).text, statement]);
}

/** A node and everything in it, parents first. */
export function* nodesIn(node: ts.Node): Generator<ts.Node> {
  yield node;
  for (const child of node.getChildren()) yield* nodesIn(child);
}

/** A node's text, or text that takes its place, without the indentation of its first line. */
export function codeOf(node: ts.Node, code: string = node.getText()): string {
  const { text } = node.getSourceFile();
  const indent = /^ */.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1))![0];
  return code.replaceAll(`\n${indent}`, "\n");
}

/** The text of `outer`, with other text for some nodes in it that do not overlap. */
export function replaced(outer: ts.Node, edits: readonly (readonly [ts.Node, string])[]): string {
  const { text } = outer.getSourceFile();
  let result = "";
  let at = outer.getStart();
  for (const [node, replacement] of edits.toSorted(([a], [b]) => a.pos - b.pos)) {
    result += text.slice(at, node.getStart()) + replacement;
    at = node.end;
  }
  return result + text.slice(at, outer.end);
}
