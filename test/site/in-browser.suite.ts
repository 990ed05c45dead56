import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { blocksIn } from "../../site/examples/blocks.js";
import { outcomesIn } from "../../site/examples/outcomes.js";
import { codeBlock } from "../../site/markdown/code-block.js";
import { suitsPlayground } from "../../site/playground/examples.js";
import type { Line } from "../../site/playground/sandbox/messages.js";
import { browserBuild } from "../../tooling/browser-build.js";
import { filesIn, root } from "../../tooling/repository.js";
import { builtPages, open, readBuilt, urlOf } from "./setup.js";

/** The code behind each "Open in playground" link, with a page that has it. */
function linkedExamples() {
  const examples = new Map<string, string>();
  for (const page of builtPages()) {
    for (const [, packed] of readBuilt(page).matchAll(/\/playground\/#code=([\w-]+)"[^>]*>Open/g)) {
      examples.set(inflateSync(Buffer.from(packed!, "base64url")).toString(), page);
    }
  }
  return examples;
}

function bundled(contents: string, options: BuildOptions) {
  const stdin = { contents, resolveDir: join(root, "test/site") };
  return buildSync({ ...options, stdin, bundle: true, write: false }).outputFiles![0]!.text;
}

function hasLink(code: string) {
  return String(codeBlock({ language: "ts", meta: "", code })).includes("Open in playground");
}

describe("the examples", () => {
  it("have a link only if they need nothing but the core and the web platform", () => {
    const safe = ['import * as T from "millrace/task";', 'Stream.from("abc"); // from "x"'];
    const unsafe = [
      'import { readFile } from "node:fs/promises";',
      'import { durable } from "millrace/dbos";',
      'import { z } from "zod";',
      'await import("./shop.js");',
      "process.exitCode = 1;",
    ];
    const hasLinkWithOutput = (code: string) => hasLink(`${code}\nconsole.log(1);`);
    expect([...safe, ...unsafe].filter(hasLinkWithOutput)).toEqual(safe);
  });

  it("have a link only if they show something", () => {
    const showing = ["1 + 1; // => 2", "console.log(2);"];
    const silent = ["const logger = console;", "const show = () => console.log(2);"];
    expect([...showing, ...silent].filter(hasLink)).toEqual(showing);
  });

  it("have a link in every written page where they can run", () => {
    const linked = linkedExamples();
    const runnable = filesIn("site/content/docs", /\.md$/)
      .map((file) => readBuilt(file.replace("site/content/docs", "")))
      .flatMap(blocksIn)
      .filter(({ language, meta, code }) => language === "ts" && !meta && suitsPlayground(code));
    expect(runnable.length).toBeGreaterThan(100);
    expect(runnable.filter(({ code }) => !linked.has(code))).toEqual([]);
  });

  it("all run in the playground, and show each stated value", { timeout: 600_000 }, async () => {
    const examples = [...linkedExamples()];
    for (const name of ["Task", "Stream", "Workflow"]) {
      expect(examples.filter(([code]) => code.includes(`${name}.`)).length).toBeGreaterThan(20);
    }
    const page = await open("/playground/");
    const content = bundled('export * from "./bulk-runner.js";', { globalName: "bulk" });
    await page.addScriptTag({ content });
    const given = [urlOf("/playground-assets/"), examples.map(([code]) => code)];
    const outputs = await page.evaluate<Line[][]>(`bulk.runAll(...${JSON.stringify(given)})`);

    const problems = examples.flatMap(([code, path], index) => {
      const lines = outputs[index]!;
      const errors = lines.filter(({ kind }) => kind === "error").map(({ text }) => text);
      const shown = new Set(lines.map(({ label }) => label).filter(Boolean)).size;
      const stated = outcomesIn(code).length;
      if (shown !== stated) errors.push(`showed ${shown} of ${stated} values`);
      if (lines.length === 0) errors.push("showed nothing");
      return errors.map((error) => `${path}: ${error}\n${code}`);
    });
    expect(problems).toEqual([]);
  });
});

/** Opens a page that may run nothing but its own module script, and gives what that writes. */
async function strictPageWith(library: string, script: string) {
  const page = await open("/404.html");
  const files: Record<string, string> = {
    "index.html": '<!doctype html><script type="module" src="main.js"></script><output></output>',
    "main.js": `${script}\ndocument.querySelector("output").textContent = JSON.stringify(result);`,
    "library.js": library,
  };
  await page.route(urlOf("/strict/*"), (route) => {
    const name = route.request().url().split("/").at(-1)!;
    return route.fulfill({
      body: files[name]!,
      contentType: name.endsWith(".js") ? "text/javascript" : "text/html",
      headers: { "Content-Security-Policy": "default-src 'none'; script-src 'self'" },
    });
  });
  await page.goto(urlOf("/strict/index.html"));
  return JSON.parse(await page.locator("output:not(:empty)").innerText());
}

describe("the library in a page", () => {
  it("compiles steps rightly where generating code is forbidden", async () => {
    const result = await strictPageWith(
      bundled('export * from "millrace"; export * from "millrace/jit";', { format: "esm" }),
      `import { compile, filter, map, sum, take } from "./library.js";
      function* naturals() { for (let n = 1; ; n++) yield n; }
      const result = [
        compile(filter((n) => n % 2 === 0), map((n) => n * 10), take(3))(naturals()),
        compile(map((n) => n + 1), sum())([1, 2, 3]),
      ];
      try { new Function(""); } catch (error) { result.push(error.name); }`,
    );
    expect(result).toEqual([[20, 40, 60], 9, "EvalError"]);
  });

  it("works as the one file that the build script writes", async () => {
    const result = await strictPageWith(
      await browserBuild(),
      `import { pipe, Stream, sumBy, Task, Workflow } from "./library.js";
      const { context: result } = await Workflow.create("page")
        .step("items", () => pipe([1, 2], Stream.map(async (n) => ({ n })), Stream.toArray()))
        .try("total", ({ items }) => pipe(Task.ok(sumBy(items, ({ n }) => n)), Task.timeout(9000)))
        .run({});`,
    );
    expect(result).toEqual({ items: [{ n: 1 }, { n: 2 }], total: 3 });
  });
});
