// The guide's examples are test files, so each runs in its own runner, by the command on the page.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { blocksIn } from "../../../site/examples/blocks.js";
import { root } from "../../../tooling/repository.js";
import { setUp } from "../../recipes/recipe.js";

const blocks = blocksIn(readFileSync(join(root, "site/content/docs/guides/testing.md"), "utf8"));
const files = Object.fromEntries(
  blocks.flatMap(
    ({ meta, code }) =>
      /title="(.*?)"/
        .exec(meta)
        ?.slice(1)
        .map((name) => [name, code]) ?? [],
  ),
);
const commands = blocks.filter(({ language }) => language === "sh").map(({ code }) => code.trim());

/** Jest loads CommonJS, which the recipes' package lacks. */
function addCommonJs(folder: string) {
  const library = join(folder, "node_modules/millrace");
  const entryPoints = [join(root, "lib/index.ts")];
  buildSync({ entryPoints, bundle: true, format: "cjs", outfile: join(library, "index.cjs") });
  const manifest = JSON.parse(readFileSync(join(library, "package.json"), "utf8"));
  manifest.exports["."] = { require: "./index.cjs", default: manifest.exports["."] };
  writeFileSync(join(library, "package.json"), JSON.stringify(manifest));
}

it("has a command for each test file", () => {
  const tests = Object.keys(files).filter((name) => name.includes(".test."));
  expect(commands.map((command) => command.split(" ").at(-1))).toEqual(tests);
  expect(tests.length).toBeGreaterThanOrEqual(3);
});

it.each(commands)("%s passes every test in its file", { timeout: 180_000 }, async (command) => {
  const project = setUp({
    files,
    written: {},
    packages: ["vitest", "jest"],
    commands,
    output: undefined,
  });
  if (command.includes("jest")) addCommonJs(project.folder);
  const { code, output } = await project.start(command, { npm_config_offline: "true" }).finished;
  const count = files[command.split(" ").at(-1)!]!.match(/^test\(/gm)!.length;
  expect(output).toMatch(new RegExp(`Tests:? +${count} passed|pass ${count}\\b`));
  expect(code).toBe(0);
});
