import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { filesIn, root } from "../tooling/repository.js";
import type { CaseResult } from "./harness/result.js";

/** What a case's file says, read without running it. */
export interface CaseEntry {
  /** The path below `cases/`, without its ending. */
  readonly id: string;
  readonly utility: string;
  readonly title: string | undefined;
  readonly headline: boolean;
  readonly note: string | undefined;
  readonly nodeOnly: string | undefined;
  readonly notMeasured: string | undefined;
  /** The whole file. */
  readonly text: string;
  /** The code of `millrace`, `native` and each peer. */
  readonly sources: Readonly<Record<string, string>>;
  /** The file's top-level helpers and constants, which contenders may use. */
  readonly setup: string;
  /** The packages that the file imports, without Millrace and Node's own. */
  readonly packages: readonly string[];
  readonly sourceHash: string;
  /** Absent if the case has no recorded result, or has changed since. */
  readonly recorded: CaseResult | undefined;
}

export function resultPath(id: string): string {
  return join(root, "bench/results/cases", `${id}.json`);
}

export function readCatalog(): CaseEntry[] {
  return filesIn("bench/cases", /\.ts$/).map((file) => {
    const id = file.slice("bench/cases/".length, -".ts".length);
    return readCase(id, readFileSync(join(root, file), "utf8").replaceAll("\r\n", "\n"));
  });
}

export function readCase(id: string, text: string): CaseEntry {
  const file = ts.createSourceFile(`${id}.ts`, text, ts.ScriptTarget.Latest, true);
  const call = file.statements.find(ts.isExportAssignment)?.expression;
  const fields = fieldsOf(call && ts.isCallExpression(call) ? call.arguments[0] : undefined);
  const textOf = (name: string): string | undefined => {
    const node = fields.get(name);
    return node && stringIn(node, `${id}: ${name}`);
  };
  const utility = textOf("utility");
  if (!utility) throw new Error(`${id}: the default export must be benchCase({ utility, … })`);

  const contenders = [...fields].filter(([name]) => name === "millrace" || name === "native");
  const setup = file.statements.filter(
    (s) => !ts.isImportDeclaration(s) && !ts.isExportAssignment(s),
  );
  const sourceHash = hashOf(file, fields);
  return {
    id,
    utility,
    title: textOf("title"),
    headline: fields.has("headline"),
    note: textOf("note"),
    nodeOnly: textOf("nodeOnly"),
    notMeasured: textOf("notMeasured"),
    text,
    sources: Object.fromEntries(
      [...contenders, ...fieldsOf(fields.get("peers"))].map(([name, node]) => [name, codeOf(node)]),
    ),
    setup: setup.map((statement) => statement.getFullText().trim()).join("\n\n"),
    packages: file.statements
      .filter(ts.isImportDeclaration)
      .filter((statement) => !statement.importClause?.isTypeOnly)
      .flatMap(
        ({ moduleSpecifier }) =>
          /^(@[^/]+\/)?[^/.]+/.exec(stringIn(moduleSpecifier, id))?.[0] ?? [],
      )
      .filter((name) => name !== "millrace" && !name.startsWith("node:")),
    sourceHash,
    recorded: readRecorded(id, sourceHash),
  };
}

function fieldsOf(node: ts.Node | undefined): Map<string, ts.Node> {
  const properties = node && ts.isObjectLiteralExpression(node) ? node.properties : [];
  return new Map(
    properties.map((property) => [
      (property.name as ts.Identifier).text,
      ts.isPropertyAssignment(property) ? property.initializer : property,
    ]),
  );
}

function stringIn(node: ts.Node, what: string): string {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isBinaryExpression(node)) return stringIn(node.left, what) + stringIn(node.right, what);
  throw new Error(`${what} must be a string literal, got ${node.getText()}`);
}

/** A node's text, without the indentation of the line on which it starts. */
function codeOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const indent = /^ */.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1))![0];
  return node.getText().replaceAll(`\n${indent}`, "\n");
}

/** Covers the code alone, so that a new title or note needs no new recording. */
function hashOf(file: ts.SourceFile, fields: Map<string, ts.Node>): string {
  const code = [
    ...file.statements.filter((statement) => !ts.isExportAssignment(statement)),
    ...["sizes", "input", "millrace", "native", "peers"].flatMap((name) => fields.get(name) ?? []),
  ];
  const text = code.map((node) => node.getText()).join("\n");
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

function readRecorded(id: string, sourceHash: string): CaseResult | undefined {
  if (!existsSync(resultPath(id))) return undefined;
  const result: CaseResult = JSON.parse(readFileSync(resultPath(id), "utf8"));
  return result.sourceHash === sourceHash ? result : undefined;
}
