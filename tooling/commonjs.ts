// Makes the CommonJS build in dist/cjs/ out of the ES build in dist/, file by file.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { transform } from "esbuild";
import { filesIn, root } from "./repository.js";

const read = (path: string): string => readFileSync(join(root, path), "utf8");
const inCommonJs = (path: string): string => path.replace(/^dist\//, "dist/cjs/");
const isIndex = (path: string): boolean =>
  /\/(index|namespace|plugin\/runtime)\.(js|d\.ts)$/.test(path);

function write(path: string, text: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

async function convertModule(path: string): Promise<void> {
  const source = read(path);
  const url = 'const importMetaUrl = require("node:url").pathToFileURL(__filename).href;';
  const { code, warnings } = await transform(source, {
    format: "cjs",
    platform: "node",
    banner: `"use strict";${/^(?!\s*(\*|\/\/)).*import\.meta\.url/m.test(source) ? url : ""}`,
    define: { "import.meta.url": "importMetaUrl" },
    // Jest cannot run `import()`, so it becomes `require`. Only a file that loads a module of the
    // user's keeps it, since that module may be an ES module.
    supported: { "dynamic-import": /\bimport\((?!\s*["')])/.test(source) },
  });
  if (warnings.length > 0) throw new Error(`${path} as CommonJS: ${warnings[0]!.text}`);
  write(inCommonJs(path), code);
}

/**
 * Each type is declared once, on the CommonJS side, which both kinds of module may import. With two
 * declarations, a Brand or a Pipeline from one build would not fit the other's. The ES side keeps
 * only its index files, which make its entries ES modules for the compiler.
 */
function moveDeclaration(path: string): void {
  const text = read(path);
  write(inCommonJs(path), text);
  if (!isIndex(path)) return void rmSync(join(root, path));
  const folder = posix.dirname(path);
  const pointed = text.replaceAll(/(?<=from "|import\(")\.\.?\/[^"]+/g, (specifier) => {
    const target = posix.join(folder, specifier);
    return isIndex(target) ? specifier : `./${posix.relative(folder, inCommonJs(target))}`;
  });
  write(path, pointed.replaceAll('"./../', '"../'));
}

export async function addCommonJs(): Promise<void> {
  // The command is run, never required.
  await Promise.all(filesIn("dist", /^dist\/(?!cli\/).*\.js$/).map(convertModule));
  for (const path of filesIn("dist", /\.d\.ts$/)) moveDeclaration(path);
  write("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
}
