import ts from "typescript";

/** A longer signature has one parameter on each line. */
const WIDTH = 76;

const printer = ts.createPrinter({ removeComments: true });
const parse = (text: string) => ts.createSourceFile("plain.ts", text, ts.ScriptTarget.Latest, true);

/** Reads `name<T>(data: T): T`. */
export function parseSignature(text: string): ts.FunctionDeclaration {
  const [, name, rest] = /^(\w*)(.*)$/s.exec(text)!;
  // A reserved word, such as `try`, cannot name a function.
  return parse(`function _${name}${rest};`).statements[0] as ts.FunctionDeclaration;
}

export function parseType(text: string): ts.TypeNode {
  return (parse(`type _ = ${text};`).statements[0] as ts.TypeAliasDeclaration).type;
}

/** A node's text, with each of its children replaced. */
export function replaceChildren(node: ts.Node, replace: (child: ts.Node) => string): string {
  const { text } = node.getSourceFile();
  let result = "";
  let at = node.getStart();
  ts.forEachChild(node, (child) => {
    result += text.slice(at, child.getStart()) + replace(child);
    at = child.end;
  });
  return result + text.slice(at, node.end);
}

export function descendants<T extends ts.Node>(node: ts.Node, is: (n: ts.Node) => n is T): T[] {
  const found: T[] = is(node) ? [node] : [];
  ts.forEachChild(node, (child) => void found.push(...descendants(child, is)));
  return found;
}

/** The types that a signature names, other than its own type parameters. */
export function typeNamesIn(signature: string): string[] {
  const call = parseSignature(signature);
  const own = descendants(call, ts.isTypeParameterDeclaration).map(({ name }) => name.text);
  return descendants(call, ts.isTypeReferenceNode)
    .map(({ typeName }) => typeName.getText())
    .filter((name) => !own.includes(name));
}

/** A type on one line, without the brackets, repeats and modifiers that tell a caller nothing. */
export function tidyType(text: string, isOptional = false): string {
  const type = parseType(text);
  const print = (node: ts.Node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, type.getSourceFile());
  const { factory } = ts;
  const distinct = (types: readonly ts.TypeNode[], neutral: RegExp) => {
    const unique = [...new Map(types.map((each) => [print(each), each]))];
    const kept = unique.filter(([text]) => !neutral.test(text));
    return (kept.length > 0 ? kept : unique).map(([, each]) => each);
  };
  const bare = (node: ts.TypeNode) => (ts.isParenthesizedTypeNode(node) ? node.type : node);
  const union = (types: readonly ts.TypeNode[], neutral: RegExp) => {
    const members = types
      .map(bare)
      .flatMap((each) => (ts.isUnionTypeNode(each) ? each.types : each));
    const kept = distinct(members.map(bare), neutral);
    return kept.length === 1 ? kept[0]! : factory.createUnionTypeNode(kept);
  };
  // The factory puts back the brackets that are needed.
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, undefined);
    if (ts.isParenthesizedTypeNode(node)) return node.type;
    if (ts.isUnionTypeNode(node)) return union(node.types, /^never$/);
    if (ts.isIntersectionTypeNode(node)) {
      const kept = distinct(node.types.map(bare), /^(unknown|\{\s*\})$/);
      return kept.length === 1 ? kept[0]! : factory.createIntersectionTypeNode(kept);
    }
    if (ts.isPropertySignature(node) && node.type) {
      const value = node.questionToken ? union([node.type], /^undefined$/) : node.type;
      return factory.createPropertySignature(undefined, node.name, node.questionToken, value);
    }
    return node;
  };
  const tidy = visit(type) as ts.TypeNode;
  return print(isOptional ? union([tidy], /^undefined$/) : tidy)
    .replace(/\s+/g, " ")
    .replace(/(?<=\[) | (?=\])|;(?= \})/g, "");
}

/** Breaks a signature, and an object among its parameters, over lines where it is long. */
export function layOut(head: string, parameters: readonly string[], returned: string): string {
  const line = `${head}(${parameters.join(", ")}): ${returned}`;
  if (line.length <= WIDTH || parameters.length === 0) return line;
  const lines = parameters.map((parameter) => {
    const [, name, text] = /^(.*?): (.*)$/.exec(parameter)!;
    const type = parseType(text!);
    if (parameter.length < WIDTH || !ts.isTypeLiteralNode(type)) return `  ${parameter},\n`;
    const members = type.members.map((member) => `    ${member.getText().replace(/;$/, "")};\n`);
    return `  ${name}: {\n${members.join("")}  },\n`;
  });
  return `${head}(\n${lines.join("")}): ${returned}`;
}
