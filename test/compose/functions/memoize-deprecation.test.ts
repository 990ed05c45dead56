import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "../../../tooling/repository.js";
import { compilerOptions } from "../../support/api.js";

const DEPRECATED = [
  "memoize(async (id: string) => found(id))",
  "memoize((id: string) => async (_?: AbortSignal) => found(id), { maxSize: 5 })",
  "memoize(async function (id: string) { return found(id); })",
];
const FINE = [
  "memoize(found)",
  "memoize(async (id: string) => id, { key: (id) => id.length })",
  "memoize((url: string) => fetch(url))",
  "memoize((text: string) => JSON.parse(text))",
  "memoize(async (text: string) => JSON.parse(text))",
  "memoize(async () => { throw new Error(); })",
  "memoize(function (n: number) { return n; })",
  "<T>(load: () => T) => memoize(load)",
];

it("names Task.cache only for a function that returns a Task or a promise of a Result", () => {
  const file = join(root, "memoize-calls.ts");
  const text = `import { memoize } from "./lib/compose/functions/memoize.js";
    declare function found(id: string): { ok: true; value: string } | { ok: false; error: 404 };
    ${[...DEPRECATED, ...FINE].join(";\n")}`;
  const options = { ...compilerOptions(), types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file)!;
  const named: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isCallExpression(node)) {
      const { declaration } = program.getTypeChecker().getResolvedSignature(node)!;
      if (declaration && ts.getJSDocDeprecatedTag(declaration)?.getText().includes("Task.cache"))
        named.push(node.getText());
    }
    node.forEachChild(visit);
  };
  visit(source);
  expect(program.getSemanticDiagnostics(source).map((found) => found.messageText)).toEqual([]);
  expect(named).toEqual(DEPRECATED);
}, 60_000);
