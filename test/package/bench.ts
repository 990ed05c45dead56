import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { node, run, scratchFolder } from "./consumer.js";

const SORT = `import { sortBy } from "millrace";
export default {
  sizes: [200],
  input: (size: number) => Array.from({ length: size }, () => Math.random()),
  contenders: {
    "in|place": (items: number[]) => items.sort((a, b) => a - b),
    sortBy: (items: number[]) => sortBy(items, (n) => n),
  },
  fresh: true,
  unit: "item",
};`;

/** Tests `millrace bench` in a copy of a project in which only Millrace is installed. */
export function describeBenchIn(original: string) {
  describe("millrace bench", () => {
    const project = join(scratchFolder(), "a project");
    const bench = (...args: string[]) =>
      spawnSync(node, ["node_modules/.bin/millrace", "bench", ...args], {
        cwd: project,
        encoding: "utf8",
      });
    const save = (file: string, text: string) => {
      mkdirSync(dirname(join(project, file)), { recursive: true });
      writeFileSync(join(project, file), text);
    };
    beforeAll(() => {
      // Without the dependency on Millrace, which npm would fetch and build again.
      save(
        "package.json",
        '{ "private": true, "type": "module", "dependencies": { "millrace": "*" } }',
      );
      cpSync(join(original, "node_modules/millrace"), join(project, "node_modules/millrace"), {
        recursive: true,
      });
      run(project, "npm", "rebuild", "--ignore-scripts");
    });

    it("prints the one line that installs what it needs, and then runs", () => {
      expect(bench("--help")).toMatchObject({
        status: 0,
        stdout: expect.stringContaining("fresh"),
      });
      const { status, stderr } = bench();
      expect(status).toBe(2);
      const [npm, ...args] = /npm install .*/.exec(stderr)![0].split(" ");
      run(project, npm!, ...args, "--prefer-offline", "--no-audit", "--no-fund");
      expect(bench().stderr).toContain("there is no *.bench.ts file in");

      save("src/sort.bench.ts", SORT);
      save("node_modules/other/broken.bench.ts", "{");
      const printed = run(
        project,
        "npx",
        "--no-install",
        "millrace",
        "bench",
        "--json",
        "base.json",
      );
      expect(printed).toMatch(/src\/sort.bench.ts\n.*200 items.* an item .*in\|place ÷ sortBy = /s);
    });

    it("compares with saved results, and writes Markdown and a page", () => {
      save(
        "new.bench.ts",
        "export default { sizes: [1], input: () => 1, contenders: { a: (n) => [n] } };",
      );
      const files = ["--markdown", "report.md", "--html", "report.html"];
      expect(bench("--compare", "base.json", "--budget", "100", ...files)).toMatchObject({
        status: 0,
      });
      const report = readFileSync(join(project, "report.md"), "utf8");
      expect(report).toMatch(/\| src\/sort.bench.ts \| 200 \| in\\\|place \| [\d.]+× /);
      expect(report).toMatch(/new.bench.ts .* not compared/);
      expect(readFileSync(join(project, "report.html"), "utf8")).toMatch(/\.bar .*class="bar"/s);
    });
  });
}
