import { exec } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { blocksIn } from "../../site/examples/blocks.js";
import { root } from "../../tooling/repository.js";

const page = readFileSync(join(root, "site/content/docs/recipes/express-endpoint.md"), "utf8");
const fenced = (language: string) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(page)![1]!;
const block = (title: string) =>
  blocksIn(page).find(({ meta }) => meta.includes(`"${title}"`))!.code;

/** Runs the page's command inside the repository, where its packages and Millrace are found. */
function run(main: string) {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const cwd = mkdtempSync(join(root, ".cache", "express-recipe-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  writeFileSync(join(cwd, "app.ts"), block("app.ts"));
  writeFileSync(join(cwd, "main.ts"), main);
  // Outside production, Express's own error handler sends stack traces.
  const env = { ...process.env, NODE_ENV: "development", npm_config_offline: "true" };
  return promisify(exec)(fenced("sh").replace(/^npm install .*\n/, ""), { cwd, env });
}

it("prints what its page says, and logs what it hides", async () => {
  const { stdout, stderr } = await run(block("main.ts"));
  expect(stdout).toBe(fenced("text"));
  expect(stderr).toContain("db-7.internal");
});

it("sends no stack trace for other bodies that cannot be read, with no token", async () => {
  const requests = `
    for (const [body, headers] of [
      ['"text"', {}],
      [JSON.stringify(["x".repeat(200_000)]), {}],
      ["{}", { "content-type": "application/json; charset=koi8-r" }],
      ["{}", { "content-encoding": "gzip" }],
    ]) {
      const response = await fetch("http://127.0.0.1:" + port + "/orders", {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
        body,
      });
      console.log(response.status + " " + (await response.text()));
    }`;
  const { stdout } = await run(block("main.ts").replace(/(^await post.*\n)+/m, requests));
  expect(stdout.trim().split("\n")).toEqual(
    [400, 413, 415, 400].map((status) => `${status} {"invalid":["body"]}`),
  );
});
