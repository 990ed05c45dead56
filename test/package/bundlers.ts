import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { beforeAll, describe, expect, it } from "vitest";
import { BUNDLERS, buildScript } from "../../tooling/bundlers.js";
import { root } from "../../tooling/repository.js";
import { node, projectWith, run, runFile } from "./consumer.js";

const MAIN = `import { filter, gt, map, pipe, prop, Result, sumBy } from "millrace";
const orders = [{ total: 120 }, { total: 40 }, { total: 300 }];
const sum = pipe(orders, map(prop("total")), filter(gt(100)), sumBy((n) => n + Math.sign(n)));
console.log(JSON.stringify(Result.map(Result.ok(sum), (n) => n + 1)));
try { pipe(sum, map(String)); } catch (error) { console.log(error.message); }
`;

const SPREAD = 'import { pipe } from "millrace";\nconsole.log(pipe(1, ...[String]));\n';

function positionOf(text: string, part: string) {
  const lines = text.slice(0, text.indexOf(part)).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length };
}

/** `bare` has Millrace alone. `project` also gets what the guide's install line names. */
export function describeBundlers(bare: string, project: string, tarball: () => string) {
  describe("the bundler plugin", () => {
    beforeAll(() => {
      const guide = readFileSync(join(root, "site/content/docs/guides/bundler-plugin.md"), "utf8");
      projectWith(
        project,
        tarball(),
        .../^npm install --save-dev (.+)$/m.exec(guide)![1]!.split(" "),
      );
      for (const name of BUNDLERS) {
        symlinkSync(
          join(root, "node_modules", name),
          join(project, "node_modules", name),
          "junction",
        );
      }
      writeFileSync(join(project, "main.js"), MAIN);
      writeFileSync(join(project, "spread.js"), SPREAD);
    }, 180_000);

    it("says what to install", () => {
      const code = 'import { vite } from "millrace/plugin"; vite();';
      expect(() => runFile(bare, "no-peers.mjs", code)).toThrow(
        "npm install --save-dev unplugin magic-string oxc-parser",
      );
    });

    // The peers need a Node that can require an ES module, whichever Node `PACKAGE_NODE` names.
    const build = (script: string) => {
      writeFileSync(join(project, "build.mjs"), script);
      return run(project, process.execPath, "build.mjs");
    };

    it.each(BUNDLERS)("writes loops, direct imports and source maps in %s", (bundler) => {
      build(buildScript(bundler, "main.js", "{}"));
      const output = join(project, "out", bundler, "main.js");
      expect(run(project, node, "--disallow-code-generation-from-strings", output)).toBe(
        '{"ok":true,"value":423}\nmap: data must be iterable, got 422',
      );
      const code = readFileSync(output, "utf8");
      expect(code).not.toMatch(/mapError|\bFunction\(/);
      const map = new TraceMap(readFileSync(`${output}.map`, "utf8"));
      expect(originalPositionFor(map, positionOf(code, "Math.sign"))).toMatchObject({
        source: expect.stringContaining("main.js"),
        ...positionOf(MAIN, "Math.sign"),
      });
    });

    it("writes no absolute path where packages are external", () => {
      const code = build(`import { rollup } from "rollup";
import { rollup as millrace } from "millrace/plugin";
const external = [/node_modules/];
const bundle = await rollup({ input: "main.js", external, plugins: [millrace()], onwarn() {} });
console.log((await bundle.generate({})).output[0].code);`);
      expect(code.match(/(?<=from ')[^']+/g)!.sort()).toEqual([
        "millrace",
        "millrace/plugin/runtime",
        "millrace/result",
      ]);
      expect(runFile(project, "external.js", code)).toContain('"value":423');
    });

    it.each(BUNDLERS)("lists what it left in %s", (bundler) => {
      const options = "{ onLeft: (pipe) => console.log(JSON.stringify(pipe)) }";
      expect(JSON.parse(build(buildScript(bundler, "spread.js", options)))).toEqual({
        file: expect.stringMatching(/spread\.js$/),
        line: 2,
        column: 13,
        reason: "its arguments are spread from an array",
      });
      const excluding = options.replace("{", "{ exclude: /spread|node_modules/,");
      expect(build(buildScript(bundler, "spread.js", excluding))).toBe("");
    });
  });
}
