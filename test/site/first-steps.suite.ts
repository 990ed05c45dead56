// From the page to a running program: install what the site serves, and run what Copy gives.
import { exec } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { blocksIn } from "../../site/examples/blocks.js";
import { outcomesIn } from "../../site/examples/outcomes.js";
import { filesIn, root } from "../../tooling/repository.js";
import { scratchFolder } from "../package/consumer.js";
import { readRecipe } from "../recipes/recipe.js";
import { builtPages, describeInBrowsers, open, REPOSITORY, readBuilt, urlOf } from "./setup.js";

const START = "/guides/getting-started/";
const SLOW = { timeout: 600_000 };
const project = scratchFolder();

/** Not synchronous, because this process serves the site. A failure throws with all its output. */
async function shell(command: string) {
  const settings = Object.entries(process.env).filter(
    ([name]) => !/^npm_|^FORCE_COLOR$/.test(name),
  );
  const options = { cwd: project, env: Object.fromEntries(settings) };
  const { stdout } = await promisify(exec)(command, options).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}

function save(name: string, text: string) {
  mkdirSync(dirname(join(project, name)), { recursive: true });
  writeFileSync(join(project, name), text);
}

/** Stands in for installing a package from the registry. */
function link(name: string) {
  const path = join(project, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) symlinkSync(join(root, "node_modules", name), path, "junction");
}

const openToCopy = (path: string) =>
  open(path, { permissions: ["clipboard-read", "clipboard-write"] });

async function copy(page: Page, hasText: string) {
  const block = page.locator(".code", { hasText }).first();
  await block.getByRole("button", { name: "Copy" }).click();
  await block.getByRole("button", { name: "Copied" }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

let installed: Promise<void> | undefined;

/** Runs the page's own `npm install` line, once for all the tests. */
function install() {
  installed ??= (async () => {
    const page = await openToCopy(START);
    save("package.json", '{ "type": "module" }');
    for (const line of (await copy(page, "/download/")).trim().split("\n")) {
      await shell(`${line} --no-audit --no-update-notifier --cache .npm`);
    }
    save("tsconfig.json", await copy(page, "compilerOptions"));
    for (const name of ["tsx", "typescript", "@types/node"]) link(name);
  })();
  return installed;
}

describeInBrowsers("a newcomer", () => {
  it("gets an install line with the site's own address, and a link to the repository", async () => {
    const page = await openToCopy(START);
    expect(await copy(page, "/download/")).toBe(
      `npm pack ${urlOf("/download/millrace-0.2.0.tgz")}\nnpm install ./millrace-0.2.0.tgz\n`,
    );
    expect(await page.locator(`main a[href="${REPOSITORY}"]`).count()).toBe(1);
  });

  it.for([
    ["/", "fetchOrder", "120\n"],
    ["/reference/groupBy/", "statuses", "{ ok: [ 200, 201 ], bad: [ 404 ] }\n"],
    [START, "revenue", "{ north: 65, south: 30 }\n"],
  ] as const)(
    "copies the example of %s, and Node prints its value",
    SLOW,
    async ([path, text, output]) => {
      await install();
      save("copied.ts", await copy(await openToCopy(path), text));
      expect(await shell("node --import tsx copied.ts")).toBe(output);
    },
  );

  it("copies an example whose value is deep, and Node prints all of it", SLOW, async () => {
    await install();
    save("copied.ts", await copy(await openToCopy("/reference/Validation/struct/"), "zip"));
    expect(await shell("node --import tsx copied.ts")).toContain("path: [ 'address', 'zip' ]");
  });

  it("copies an example that throws, and Node prints the error and ends well", SLOW, async () => {
    await install();
    const path = builtPages().find(
      (page) => /^\/reference\/[a-z]\w+\/$/.test(page) && readBuilt(page).includes("&#62; throws"),
    )!;
    const program = await copy(await openToCopy(path), "// => throws");
    save("copied.ts", program);
    expect(await shell("node --import tsx copied.ts")).toContain(
      /=> throws (.+)/.exec(program)![1],
    );
  });

  it("can copy where the page has no clipboard API, as on plain HTTP", async () => {
    const page = await openToCopy("/reference/groupBy/");
    await page.evaluate(() => Object.assign(navigator.clipboard, { writeText: undefined }));
    expect(await copy(page, "statuses")).toContain("console.log(groupBy(");
  });
});

/** Runs each program, and lists the stated values and errors that it did not print. */
const RUNNER = `
import { readFileSync } from "node:fs";
import { inspect, isDeepStrictEqual } from "node:util";
const print = console.log;
const problems = [];
for (const [index, { page, stated }] of JSON.parse(readFileSync("all/list.json")).entries()) {
  const missing = new Map();
  for (const text of stated) {
    if (text.startsWith("throws")) missing.set(text, (value) => typeof value === "string" && value.includes(text.slice(7)));
    else try {
      const expected = (0, eval)("(" + text + ")");
      missing.set(text, (value) => isDeepStrictEqual(value, expected));
    } catch {} // A value that is written with the example's own names is only counted.
  }
  let count = 0;
  const see = (value, options) => {
    count++;
    if (/\\[(Object|Array)\\]/.test(inspect(value, options))) return;
    for (const [text, matches] of missing) if (matches(value)) missing.delete(text);
  };
  for (const name of ["info", "debug", "table", "warn", "error"]) console[name] = () => {};
  console.dir = see;
  console.log = (value) => see(value);
  await import("./" + index + ".js").catch((error) => problems.push(page + ": " + error));
  if (count < stated.length) problems.push(page + " printed too little");
  for (const text of missing.keys()) problems.push(page + " did not print " + text);
}
print(JSON.stringify(problems));`;

describe("the installed tarball", () => {
  it("prints every stated value of every example that needs no other file", SLOW, async () => {
    await install();
    const decode = (text: string) =>
      text.replace(/&#(x?\w+);/g, (_, code) => String.fromCodePoint(Number(`0${code}`)));
    const examples = builtPages()
      .flatMap((page) =>
        [...readBuilt(page).matchAll(/ data-program="([^"]*)"[^>]*><code>(.*?)<\/code>/gs)].map(
          ([, program, shown]) => ({
            page,
            program: decode(program!),
            stated: outcomesIn(decode(shown!.replace(/<\/?span[^>]*>/g, ""))).map(
              ({ expected }) => expected,
            ),
          }),
        ),
      )
      .filter(({ program }) => !/from "(?!millrace(\/jit|\/web)?")/.test(program));
    expect(examples.flatMap(({ stated }) => stated).length).toBeGreaterThan(800);
    for (const [index, { program }] of examples.entries()) {
      save(`all/${index}.js`, transformSync(program, { loader: "ts", target: "es2022" }).code);
    }
    save("all/list.json", JSON.stringify(examples));
    save("all/run.js", RUNNER);
    expect(JSON.parse(await shell("node all/run.js"))).toEqual([]);
  });

  it("compiles the recipes under the tsconfig.json of Getting started", SLOW, async () => {
    await install();
    for (const file of filesIn("site/content/docs/recipes", /\.md$/)) {
      const name = /([\w-]+)\.md$/.exec(file)![1]!;
      const { files, packages } = readRecipe(name);
      for (const [title, text] of Object.entries(files)) save(`recipes/${name}/${title}`, text);
      packages.forEach(link);
    }
    save("copied.ts", blocksIn(readBuilt("/index.md"))[0]!.code);
    expect(await shell("node node_modules/typescript/bin/tsc")).toBe("");
    const read = await shell("node node_modules/typescript/bin/tsc --listFilesOnly");
    expect(read).toContain("/recipes/log-analysis/");
  });
});
