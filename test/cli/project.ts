import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "../../tooling/repository.js";

export const GUIDE = readFileSync(join(root, "lib/cli/SKILL.md"), "utf8");
export const CLAUDE = ".claude/skills/millrace/SKILL.md";
export const OPENCODE = ".opencode/skills/millrace/SKILL.md";
export const CODEX = ".agents/skills/millrace/SKILL.md";

/** What release a623bdb wrote. */
export const RELEASED_GUIDE = readFileSync(join(root, "test/cli/released-guide.md"), "utf8");

/** A folder that lasts for one test. A name that ends in a slash is made as a folder. */
export function folderWith(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "millrace init-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(path, text);
  }
  return {
    folder,
    read: (name: string) => readFileSync(join(folder, name), "utf8"),
    list: () =>
      readdirSync(folder, { recursive: true, encoding: "utf8" })
        .map((path) => path.replaceAll("\\", "/"))
        .sort(),
  };
}
