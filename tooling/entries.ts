// `npm run entries` writes the entries that tsconfig.json lists into package.json.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryFields } from "./manifest.js";
import { root } from "./repository.js";

const path = join(root, "package.json");
const manifest = { ...JSON.parse(readFileSync(path, "utf8")), ...entryFields() };
writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
