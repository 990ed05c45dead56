// Runs at build time: which examples the playground can run, and the links that open them.
import { deflateSync } from "node:zlib";
import ts from "typescript";
import { type Entry, entries } from "../../tooling/repository.js";
import { withBase } from "../urls.js";
import { PREFIX } from "./link.js";

/** The entry points that need neither Node nor another package. */
export const browserEntries: readonly Entry[] = entries().filter(
  ({ source }) => !/[\\/]lib[\\/](adapters|tools)[\\/]\w+[\\/]index\.ts$/.test(source),
);

const NODE_GLOBALS = /\b(process|Buffer)\.\w|\bimport\.meta\b|\bsetImmediate\(/;

/** Whether TypeScript code needs only Millrace's core and the web platform. */
export function isBrowserSafe(code: string): boolean {
  const isOurs = ({ fileName }: ts.FileReference) =>
    browserEntries.some(({ specifier }) => specifier === fileName);
  return (
    ts.preProcessFile(code, true, true).importedFiles.every(isOurs) && !NODE_GLOBALS.test(code)
  );
}

export function playgroundLink(code: string): string {
  const packed = deflateSync(`${code.trimEnd()}\n`).toString("base64url");
  return withBase(`/playground/${PREFIX}${packed}`);
}
