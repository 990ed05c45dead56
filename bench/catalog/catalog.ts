import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { filesIn, root } from "../../tooling/repository.js";
import type { Unit } from "../harness/case.js";
import { hashOf } from "../harness/command/files.js";
import type { Work } from "../harness/result.js";
import { formsOf } from "./forms.js";
import { codeOf, definitionIn, fieldsOf, importsIn, parse, replaced } from "./syntax.js";
import { derivedUnit } from "./unit.js";

/** What a case's file says, read without running it. */
export interface CaseEntry {
  /** The path below `cases/`, without its ending. */
  readonly id: string;
  readonly utility: string;
  readonly title: string | undefined;
  readonly headline: boolean;
  readonly note: string | undefined;
  readonly needs: string | undefined;
  readonly nodeOnly: string | undefined;
  readonly notMeasured: string | undefined;
  /** The whole file. */
  readonly text: string;
  /** The file with its derived forms, which is what runs. */
  readonly runnable: string;
  /** The code of `millrace`, its derived forms, `native`, `loop` and each peer. */
  readonly sources: Readonly<Record<string, string>>;
  /** The file's top-level helpers and constants, which contenders may use. */
  readonly setup: string;
  readonly sizes: readonly number[];
  readonly work: Work;
  /** The packages that the file imports, without Millrace and Node's own. */
  readonly packages: readonly string[];
  /** What a result of format 1 knows its case by. */
  readonly sourceHash: string;
}

export function readCatalog(): CaseEntry[] {
  return filesIn("bench/cases", /\.ts$/).map((file) => {
    const id = file.slice("bench/cases/".length, -".ts".length);
    return readCase(id, readFileSync(join(root, file), "utf8").replaceAll("\r\n", "\n"));
  });
}

export function readCase(id: string, text: string): CaseEntry {
  const file = parse(`${id}.ts`, text);
  const fields = fieldsOf(definitionIn(file));
  const textOf = (name: string): string | undefined => {
    const node = fields.get(name);
    return node && stringIn(node, `${id}: ${name}`);
  };
  const utility = textOf("utility");
  if (!utility) throw new Error(`${id}: the default export must be benchCase({ utility, … })`);

  const millrace = fields.get("millrace");
  const forms = millrace ? formsOf(id, utility, millrace) : [];
  const formCodes = forms.map(([name, { code }]) => [name, code] as const);
  const withForms = (subject: ts.Node): string => {
    const field = `forms: { ${forms.map(([name, { code, runs = code }]) => `${name}: ${runs}`).join(", ")} }`;
    const body = replaced(file, [[subject, `${subject.getText()},\n${field}`]]);
    return [...forms.map(([, { imports }]) => imports), body].join("\n");
  };
  const codesOf = (named: Iterable<[string, ts.Node]>) =>
    [...named].map(([name, node]) => [name, codeOf(node)] as const);
  const [sizes, calls] = [fields.get("sizes"), fields.get("calls")];
  return {
    id,
    utility,
    title: textOf("title"),
    headline: fields.has("headline"),
    note: textOf("note"),
    needs: textOf("needs"),
    nodeOnly: textOf("nodeOnly"),
    notMeasured: textOf("notMeasured"),
    text,
    runnable: forms.length > 0 ? withForms(millrace!) : text,
    sources: Object.fromEntries([
      ...codesOf(millrace ? [["millrace", millrace]] : []),
      ...formCodes,
      ...codesOf([...fields].filter(([name]) => name === "native" || name === "loop")),
      ...codesOf(fieldsOf(fields.get("peers"))),
    ]),
    setup: file.statements
      .filter(
        (statement) => !ts.isImportDeclaration(statement) && !ts.isExportAssignment(statement),
      )
      .map((statement) => statement.getFullText().trim())
      .join("\n\n"),
    sizes: sizes && ts.isArrayLiteralExpression(sizes) ? sizes.elements.map(numberIn) : [],
    work: calls
      ? { calls: numberIn(calls) }
      : { unit: (textOf("unit") as Unit) ?? (millrace ? derivedUnit(utility, millrace) : "none") },
    packages: importsIn(file)
      .flatMap(([from]) => /^(@[^/]+\/)?[^/.]+/.exec(from)?.[0] ?? [])
      .filter((name) => name !== "millrace" && !name.startsWith("node:")),
    sourceHash: sourceHashOf(file, fields),
  };
}

export function labelOf({ utility, title }: Pick<CaseEntry, "utility" | "title">): string {
  return title ? `${utility}: ${title}` : utility;
}

function numberIn(node: ts.Node): number {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  throw new Error(`${node.getSourceFile().fileName}: ${node.getText()} must be a number literal`);
}

function stringIn(node: ts.Node, what: string): string {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isBinaryExpression(node)) return stringIn(node.left, what) + stringIn(node.right, what);
  throw new Error(`${what} must be a string literal, got ${node.getText()}`);
}

function sourceHashOf(file: ts.SourceFile, fields: Map<string, ts.Node>): string {
  const code = [
    ...file.statements.filter((statement) => !ts.isExportAssignment(statement)),
    ...["sizes", "input", "millrace", "native", "peers"].flatMap((name) => fields.get(name) ?? []),
  ];
  return hashOf(code.map((node) => node.getText()).join("\n"));
}
