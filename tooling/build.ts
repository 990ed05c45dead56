// `npm run build` writes the package to dist/.
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { browserBuild } from "./browser-build.js";
import { addCommonJs } from "./commonjs.js";
import { buildHarness } from "./harness.js";
import { root } from "./repository.js";

const dist = join(root, "dist");
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

rmSync(dist, { recursive: true, force: true });
execFileSync(process.execPath, [tsc, "-p", join(root, "lib"), "--noCheck"], { stdio: "inherit" });
await addCommonJs();
await buildHarness(dist);
copyFileSync(join(root, "lib/cli/SKILL.md"), join(dist, "cli/SKILL.md"));
writeFileSync(join(dist, "millrace.min.js"), await browserBuild());
