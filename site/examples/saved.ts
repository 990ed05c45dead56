import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../../tooling/repository.js";
import { blocksIn, blocksInComments, isTypeScript } from "./blocks.js";
import { type RootExports, withImports } from "./imports.js";

export interface Example {
  /** `file:line` of the block. */
  readonly place: string;
  /** What a reader sees. */
  readonly code: string;
  /** Where that is saved, beside its page's other files. */
  readonly path: string;
  /** Marked `services`: it needs Postgres or Redis. */
  readonly needsServices: boolean;
  /** Marked `browser`: it needs a document, so a test of the site runs it. */
  needsDocument: boolean;
}

/**
 * Saves the TypeScript blocks of a page or a source file into a folder of their own below `scratch`.
 * A block of any language with `title="name.ext"` is saved under that name, so that the others can
 * read it.
 */
export function saveExamples(file: string, scratch: string, exported: RootExports): Example[] {
  const text = readFileSync(join(root, file), "utf8");
  const isSource = file.endsWith(".ts");
  return (isSource ? blocksInComments(text) : blocksIn(text)).flatMap((block): Example[] => {
    const title = /title="([\w.-]+\.\w+)"/.exec(block.meta)?.[1];
    if (!title && !isTypeScript(block)) return [];
    const code = isSource && isTypeScript(block) ? withImports(block.code, exported) : block.code;
    const path = join(scratch, file, title ?? `line-${block.line}.ts`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, isTypeScript(block) ? `${code}\nexport {};\n` : code);
    if (!isTypeScript(block)) return [];
    const needsDocument = /\bbrowser$/.test(block.meta);
    const needsServices = /\bservices\b/.test(block.meta);
    return [{ place: `${file}:${block.line}`, code, path, needsServices, needsDocument }];
  });
}
