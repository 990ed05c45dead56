// `npm run api` writes the report to api/. With `--check`, it fails if the one there is out of date.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { apiReport } from "./api-report.js";
import { root } from "./repository.js";

const folder = join(root, "api");
const report = apiReport();
mkdirSync(folder, { recursive: true });

if (process.argv.includes("--check")) {
  const committed = new Map(
    readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]),
  );
  const files = new Set([...report.keys(), ...committed.keys()]);
  const outdated = [...files].filter((file) => report.get(file) !== committed.get(file));
  if (outdated.length > 0) {
    console.error(`The public API differs from its report in api/: ${outdated.join(", ")}`);
    console.error(
      "Run `npm run api`. If a documented call no longer works, say so in CHANGELOG.md.",
    );
    process.exitCode = 1;
  }
} else {
  for (const file of readdirSync(folder)) rmSync(join(folder, file));
  for (const [file, text] of report) writeFileSync(join(folder, file), text);
}
