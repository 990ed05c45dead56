import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, expect, vi } from "vitest";
import { type Example, saveExamples } from "../../site/examples/saved.js";
import { filesIn, root } from "../../tooling/repository.js";
import { isSelected, publicApi } from "../support/api.js";
import { withAssertions } from "./assertions.js";

export type { Example };

/** Saves every TypeScript block of the docs into a scratch folder for its page. */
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
    "CHANGELOG.md",
    "CONTRIBUTING.md",
    ...filesIn("lib", /\.(ts|md)$/),
    ...filesIn("site/content", /\.mdx?$/),
  ];
  return files.filter(isSelected).flatMap((file) => saveExamples(file, scratch, exported));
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
