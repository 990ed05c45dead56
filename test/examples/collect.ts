import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, expect, vi } from "vitest";
import { blocksIn, blocksInComments, isTypeScript } from "../../site/examples/blocks.js";
import { withImports } from "../../site/examples/imports.js";
import { filesIn, root } from "../../tooling/repository.js";
import { isSelected, publicApi } from "../support/api.js";
import { withAssertions } from "./assertions.js";

export interface Example {
  /** `file:line` of the block. */
  place: string;
  /** What a reader copies. */
  code: string;
  /** Where that is saved, beside its page's other files. */
  path: string;
  /** Marked `services`: it needs Postgres or Redis. */
  needsServices: boolean;
}

/**
 * Saves every TypeScript block of the docs into a scratch folder for its page. A block of any
 * language with `title="name.ext"` is saved under that name, so that the others can read it.
 */
export function collectExamples() {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const scratch = mkdtempSync(join(root, ".cache", "examples-"));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  const exported = new Map(
    publicApi()
      .filter(({ inRoot }) => inRoot)
      .map(({ name, kind }) => [name, kind === "type" ? "type" : "value"] as const),
  );
  const files = [
    "README.md",
    "CONTRIBUTING.md",
    ...filesIn("lib", /\.(ts|md)$/),
    ...filesIn("site/content", /\.mdx?$/),
  ];
  return files.filter(isSelected).flatMap((file) => {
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
      const needsServices = /\bservices\b/.test(block.meta);
      return [{ place: `${file}:${block.line}`, code, path, needsServices }];
    });
  });
}

/** Runs an example in its page's folder. Every `// =>` in it must be reached, and must hold. */
export async function runExample({ code, path }: Example) {
  const asserting = withAssertions(code);
  const reached = new Set<number>();
  const failures: unknown[] = [];
  // Failures are kept for later, since the example's own code could catch them.
  const assert = (id: number, body: () => void) => {
    reached.add(id);
    try {
      body();
    } catch (failure) {
      failures.push(failure);
    }
  };
  vi.stubGlobal("$check", (id: number, actual: unknown, expected: unknown) =>
    assert(id, () => expect(actual).toStrictEqual(expected)),
  );
  vi.stubGlobal("$throws", (id: number, error?: unknown, expected?: string) =>
    assert(id, () => {
      expect(expected, "the statement throws").toBeDefined();
      expect(String(error)).toContain(expected);
    }),
  );
  for (const method of ["log", "info", "debug", "table", "warn", "error"] as const) {
    vi.spyOn(console, method).mockImplementation(() => {});
  }

  const runnable = path.replace(/\.\w+$/, ".run.ts");
  writeFileSync(runnable, asserting.code);
  process.chdir(dirname(path));
  try {
    await import(/* @vite-ignore */ runnable);
  } finally {
    process.chdir(root);
  }
  if (failures.length > 0) throw failures[0];
  expect(reached.size, "assertions reached").toBe(asserting.count);
}
