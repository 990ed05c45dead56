// Runs at build time: which examples the playground can run, and the links that open them.
import { deflateSync } from "node:zlib";
import ts from "typescript";
import { type Entry, entries } from "../../tooling/repository.js";
import { outcomesIn } from "../examples/outcomes.js";
import { withBase } from "../urls.js";
import { PREFIX } from "./link.js";

/** The entry points that need neither Node nor another package. */
export const browserEntries: readonly Entry[] = entries().filter(
  ({ source }) => !/[\\/]lib[\\/](adapters|tools)[\\/]\w+[\\/]index\.ts$/.test(source),
);

const NODE_GLOBALS = /\b(process|Buffer)\.\w|\bimport\.meta\b|\bsetImmediate\(/;

/** Whether TypeScript code needs only Millrace's core and the web platform. */
function isBrowserSafe(code: string): boolean {
  const isOurs = ({ fileName }: ts.FileReference) =>
    browserEntries.some(({ specifier }) => specifier === fileName);
  return (
    ts.preProcessFile(code, true, true).importedFiles.every(isOurs) && !NODE_GLOBALS.test(code)
  );
}

/** Whether an example gets a link: it can run in the playground, and shows something there. */
export function suitsPlayground(code: string): boolean {
  if (!isBrowserSafe(code)) return false;
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  return outcomesIn(code).length > 0 || prints(file);
}

/** A `console.log` inside a function does not count, since nothing may call that function. */
function prints(node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression)) {
    return node.expression.text === "console";
  }
  return !ts.isFunctionLike(node) && ts.forEachChild(node, prints) === true;
}

export function playgroundLink(code: string): string {
  const packed = deflateSync(`${code.trimEnd()}\n`).toString("base64url");
  return withBase(`/playground/${PREFIX}${packed}`);
}
