// These tests need no site. They are here because this folder's command is the one that has browsers.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readResults } from "../../bench/harness/saved.js";
import { BROWSERS } from "../../tooling/browsers.js";
import { benchUser } from "../bench/command.js";

const { scratch, bench, save } = benchUser();

const caseOf = (body: string) =>
  `export default { sizes: [10], input: (size) => size, contenders: { mine(size) { ${body} } } };`;

/** A program that claims to be Firefox, and then runs `script` with the page's `url`. */
function fakeFirefox(script: string) {
  save(
    "firefox-fake.mjs",
    `#!/usr/bin/env node
const url = process.argv.at(-1);
if (url === "--version") console.log("Mozilla Firefox 1.2");
else { ${script} }`,
  );
  chmodSync(join(scratch, "firefox-fake.mjs"), 0o755);
  return join(scratch, "firefox-fake.mjs");
}

describe("npm run bench in a browser", { timeout: 200_000 }, () => {
  it.for(BROWSERS)("measures in %s, and goes on after a case that fails", (name) => {
    const mark = name === "Firefox" ? "Firefox/" : "Chrome/";
    save("bad.bench.ts", caseOf('throw new Error("out of order");'));
    save(
      "good.bench.ts",
      caseOf(`if (!crossOriginIsolated || !navigator.userAgent.includes("${mark}")) throw 0;
        return Array.from({ length: size });`),
    );
    const files = ["bad.bench.ts", "good.bench.ts"];
    expect(bench(...files, "--runtime", name, "--json", `${name}.json`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Failed, bad\.bench\.ts: .*out of order/),
    });
    const results = readResults(join(scratch, `${name}.json`));
    expect(results).toMatchObject([
      { machine: { runtime: expect.stringMatching(new RegExp(`^${name} \\d+\\.\\d`)) } },
    ]);
    expect(results[0]!.sizes[0]!.timings.mine!.ns).toBeGreaterThan(0);
  });

  it("fails every case that is left when the browser crashes", () => {
    save("one.bench.ts", caseOf("return size;"));
    save("two.bench.ts", caseOf("return size;"));
    const program = fakeFirefox(
      'await (await fetch(url + "runs")).body.getReader().read(); process.exit(1);',
    );
    expect(bench("one.bench.ts", "two.bench.ts", "--runtime", program)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/one\.bench\.ts: Firefox crashed.*two\.bench\.ts: Firefox/s),
    });
  });

  it("says so when the browser does not start", () => {
    expect(bench("sumBy", "--runtime", fakeFirefox("process.exit(1);"))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("firefox-fake.mjs did not open the page"),
    });
  });
});
