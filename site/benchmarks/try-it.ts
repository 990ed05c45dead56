// A case as a program for the playground's Compare.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { CaseEntry } from "../../bench/catalog/catalog.js";
import {
  codeOf,
  definitionIn,
  fieldsOf,
  importsIn,
  nodesIn,
  parse,
} from "../../bench/catalog/syntax.js";
import { root } from "../../tooling/repository.js";
import { browserEntries } from "../playground/examples.js";

const inputs = parse("inputs.ts", readFileSync(join(root, "bench/inputs.ts"), "utf8"));

/** Its input, Millrace side and native side, with what they use. Nothing if they need a package. */
export function comparisonOf({ id, text, nodeOnly, notMeasured }: CaseEntry): string | undefined {
  if (nodeOnly || notMeasured) return undefined;
  const file = parse(id, text);
  const fields = fieldsOf(definitionIn(file));
  const types = {
    sizes: "",
    input: "",
    millrace: ": Contender",
    native: ": Contender",
    comparable: ": (result: any, data: Data) => unknown",
  };
  const exported = Object.entries(types).filter(([name]) => fields.has(name));
  const helpers = [...inputs.statements, ...file.statements].filter((each) => nameOf(each));
  const used = namesUsed(
    exported.map(([name]) => fields.get(name)!),
    helpers,
  );
  if (exported.some(([name]) => helpers.some((each) => nameOf(each) === name && used.has(name)))) {
    return undefined;
  }

  const imports: string[] = [];
  for (const [from, { importClause }] of importsIn(file)) {
    const needed = bindingsOf(importClause).filter(({ name }) => used.has(name!.text));
    if (needed.length === 0 || from.endsWith("/inputs.js")) continue;
    if (!browserEntries.some(({ specifier }) => specifier === from)) return undefined;
    imports.push(`import { ${needed.map((each) => each.getText()).join(", ")} } from "${from}";`);
  }
  const line = ([name, type]: [string, string]): string =>
    `export const ${name}${type} = ${codeOf(fields.get(name)!).replace(/^\(size\) =>/, "(size: number) =>")};`;
  return [
    `// Put your own data into \`input\`, and press Compare.\n${imports.join("\n")}`,
    ...helpers
      .filter((each) => used.has(nameOf(each)!))
      .map((each) => each.getText().replace(/^export /, "")),
    exported.slice(0, 2).map(line).join("\n"),
    "type Data = ReturnType<typeof input>;\ntype Contender = (data: Data) => unknown;",
    ...exported.slice(2).map(line),
  ].join("\n\n");
}

function bindingsOf(
  clause: ts.ImportClause | undefined,
): { name?: ts.Identifier | undefined; getText(): string }[] {
  const bindings = clause?.namedBindings;
  const named =
    bindings && ts.isNamedImports(bindings) ? bindings.elements : bindings ? [bindings] : [];
  return [...(clause?.name ? [clause] : []), ...named];
}

function nameOf(statement: ts.Statement): string | undefined {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return (declaration as { name?: ts.Node }).name?.getText();
}

/** The names in some code, and in the helpers that it reaches. A property's name is none. */
function namesUsed(code: ts.Node[], helpers: readonly ts.Statement[]): Set<string> {
  const used = new Set<string>();
  for (const node of code) {
    for (const name of [...nodesIn(node)].filter(ts.isIdentifier)) {
      const { parent, text } = name;
      const isKey = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent);
      if ((isKey && parent.name === name) || used.has(text)) continue;
      used.add(text);
      code.push(...helpers.filter((each) => nameOf(each) === text));
    }
  }
  return used;
}
