import ts from "typescript";

type TypeDeclaration = ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.ClassDeclaration;

/**
 * A declaration as its author wrote it, without its body: one text for each overload. The source is
 * already formatted, and names its types where the compiler would spell them out.
 */
export function signaturesOf(declarations: readonly ts.Declaration[], name: string): string[] {
  const signatures = publicOverloads(declarations).map((node) => {
    const written = ts.getNameOfDeclaration(node)?.getText();
    const head = tidy(headOf(node), node);
    // An export can have another name than its declaration, as `try` does.
    return written ? head.replace(new RegExp(`(?<=^| )${written}\\b`), name) : head;
  });
  // An overload is declared twice where that gives a better error message.
  return [...new Set(signatures)];
}

/** The ways to call a function, a method, or a constant that holds a function. */
export function overloadsOf(
  declarations: readonly ts.Declaration[],
  checker: ts.TypeChecker,
): ts.SignatureDeclaration[] {
  return publicOverloads(declarations).flatMap((node) => {
    if (!ts.isVariableDeclaration(node)) return ts.isFunctionLike(node) ? node : [];
    return checker
      .getTypeAtLocation(node)
      .getCallSignatures()
      .map((call) => call.getDeclaration());
  });
}

/** The declarations of the library's types that these signatures name. */
export function typesNamedBy(
  declarations: readonly ts.Declaration[],
  checker: ts.TypeChecker,
): ts.Declaration[] {
  const found = new Set<ts.Declaration>();
  const visit = (node: ts.Node): void => {
    if (ts.isBlock(node)) return;
    const isMember = ts.isClassLike(node.parent) || ts.isInterfaceDeclaration(node.parent);
    if (isMember && (ts.isClassElement(node) || ts.isTypeElement(node)) && !belongsInHead(node)) {
      if (!declarations.includes(node)) return;
    }
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const type = declarationOf(node, checker);
      if (type && !type.getSourceFile().isDeclarationFile) found.add(type);
    }
    ts.forEachChild(node, visit);
  };
  publicOverloads(declarations).forEach(visit);
  return [...found].filter((type) => !declarations.includes(type));
}

/** What a reference to a type leads to, unless that is a type parameter. */
export function declarationOf(
  node: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments,
  checker: ts.TypeChecker,
): TypeDeclaration | undefined {
  let symbol = checker.getSymbolAtLocation("typeName" in node ? node.typeName : node.expression);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  return symbol?.declarations?.find(isTypeDeclaration);
}

/** A type that has no page of its own, whole. */
export function definitionOf(type: ts.Declaration): string {
  return tidy(ts.isClassDeclaration(type) ? headOf(type) : type.getText(), type);
}

/** The members of an interface of options that is not exported, and so is not in TypeDoc's model. */
export function optionsIn(
  type: ts.Declaration,
  write: (member: ts.PropertySignature) => string,
): { name: string; type: string; summary: string }[] {
  if (!ts.isInterfaceDeclaration(type) || !type.name.text.endsWith("Options")) return [];
  return type.members.filter(ts.isPropertySignature).map((member) => ({
    name: member.name.getText() + (member.questionToken ? "?" : ""),
    type: write(member),
    summary: (
      ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(member)[0]?.comment) ?? ""
    ).replace(/\{@link (.*?) ?\}/g, "`$1`"),
  }));
}

export function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  return (
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isClassDeclaration(node)
  );
}

function bodyOf(node: ts.Node): ts.Node | undefined {
  return (node as Partial<ts.FunctionLikeDeclaration>).body;
}

function publicOverloads(declarations: readonly ts.Declaration[]): ts.Declaration[] {
  const overloaded = declarations.some((node) => ts.isFunctionLike(node) && !bodyOf(node));
  return declarations.filter((node) => !(overloaded && bodyOf(node)));
}

function headOf(node: ts.Declaration): string {
  const textUpTo = (end: number) => node.getSourceFile().text.slice(node.getStart(), end).trimEnd();
  if (ts.isVariableDeclaration(node)) return `const ${textUpTo((node.type ?? node).end)};`;
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    const members = publicOverloads([...node.members].filter(belongsInHead));
    const lines = members.map((member) => `\n  ${headOf(member)}`).join("");
    const head = textUpTo(node.members.pos - 1);
    return lines ? `${head} {${lines}\n}` : head;
  }
  const body = bodyOf(node);
  return body ? `${textUpTo(body.pos)};` : node.getText();
}

/** Methods have sections of their own, and a class's fields are in its table of properties. */
function belongsInHead(member: ts.ClassElement | ts.TypeElement): boolean {
  if (ts.isConstructorDeclaration(member)) {
    return !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  }
  // A key such as "~types" only carries types for the compiler.
  if (member.name?.getText().startsWith('"~')) return false;
  return ts.isTypeElement(member) && !ts.isMethodSignature(member) && !ts.isAccessor(member);
}

function tidy(text: string, node: ts.Node): string {
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
  return (isMember ? text.replace(/^ {2}/gm, "") : text)
    .replace(/^(export |declare |async )+/, "")
    .replaceAll("/* @__PURE__ */ ", "")
    .replace(/^ *\/\/.*\n/gm, "");
}
