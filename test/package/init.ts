import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { itInstallsTheGuide } from "../cli/behaviour.js";
import { run } from "./consumer.js";

/** Tests the `millrace` command that npm has installed in a project. */
export function describeInitIn(project: string) {
  describe("millrace init", () => {
    it("runs through npx", () => {
      expect(run(project, "npx", "--no-install", "millrace", "init", "--agent", "codex")).toBe(
        "Wrote .agents/skills/millrace/SKILL.md",
      );
    });

    itInstallsTheGuide((cwd, ...args) => {
      const bin = join(project, "node_modules/.bin/millrace");
      const { status, stdout, stderr } = spawnSync(bin, args, { cwd, encoding: "utf8" });
      return { code: status, out: stdout.trimEnd(), err: stderr.trimEnd() };
    });
  });
}
