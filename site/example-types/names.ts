import ts from "typescript";
import type { TypedName } from "./files.js";

const FORMAT = ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** The names in a file with their types, in the order of the text. Imports are left out. */
export function typedNames(file: ts.SourceFile, checker: ts.TypeChecker): TypedName[] {
  const names: TypedName[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) return;
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    // The compiler names a module by its whole path on the machine that builds the site.
    const type = describe(node, checker)?.replace(/import\("[^"]*\//g, 'import("./');
    if (type) names.push([node.getStart(), node.getWidth(), type]);
  };
  visit(file);
  return names;
}

function describe(name: ts.Identifier, checker: ts.TypeChecker): string | undefined {
  const { parent, text } = name;
  const callee = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
  const call = callee.parent;
  if ((ts.isCallExpression(call) || ts.isNewExpression(call)) && call.expression === callee) {
    // Of all the overloads, the one that this call uses, with the types that were inferred for it.
    const signature = checker.getResolvedSignature(call);
    const head = ts.isNewExpression(call) ? `new ${text}` : text;
    if (!signature) return;
    const shown = head + checker.signatureToString(signature, undefined, FORMAT);
    // The compiler shortens a long signature at its end, which is the part that was inferred.
    if (!/<\.\.\.>$|\.\.\.;? ?\W*$/.test(shown)) return shown;
    return `${shown}\nreturns ${checker.typeToString(signature.getReturnType(), undefined, FORMAT)}`;
  }
  if (text === "const" || text === "undefined" || !checker.getSymbolAtLocation(name)) return;

  const reference = ts.isQualifiedName(parent) && parent.right === name ? parent.parent : parent;
  if (ts.isQualifiedName(reference)) return;
  const isType = ts.isTypeReferenceNode(reference) || ts.isTypeAliasDeclaration(reference);
  const type = checker.getTypeAtLocation(ts.isTypeReferenceNode(reference) ? reference : name);
  if ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule) return;
  const format = isType ? FORMAT | ts.TypeFormatFlags.InTypeAlias : FORMAT;
  const shown = checker.typeToString(type, undefined, format);
  if (!isType) return `${text}: ${shown}`;
  // An interface or a class would only repeat its own name.
  if (shown === text || shown.startsWith(`${text}<`)) return;
  return `type ${ts.isTypeReferenceNode(reference) ? reference.getText() : text} = ${shown}`;
}
