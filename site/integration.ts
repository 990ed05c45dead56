import { cpSync, rmSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import express from "express";
import { bundleCases } from "../bench/catalog/bundle.js";
import { root } from "../tooling/repository.js";
import { writeExampleTypes } from "./example-types/files.js";
import { bundlePlayground } from "./playground/bundle.js";
import { packTarball } from "./tarball.js";
import {
  BENCH_ASSETS,
  DOWNLOADS,
  EXAMPLE_TYPES,
  PLAYGROUND_ASSETS,
  STEPPER_ASSETS,
} from "./urls.js";
import { bundleStepper } from "./workflow-demo/markers.js";

/** The folders of static files, and what writes each. */
const bundlers = Object.entries({
  [BENCH_ASSETS]: bundleCases,
  [PLAYGROUND_ASSETS]: bundlePlayground,
  [STEPPER_ASSETS]: bundleStepper,
  [EXAMPLE_TYPES]: writeExampleTypes,
  [DOWNLOADS]: packTarball,
});

/** Folders that the site reads from disk, unseen by Vite, and the module that remembers each. */
const readers = {
  lib: "site/reference/model.ts",
  bench: "site/benchmarks/cases.ts",
  "site/content": "site/navigation.ts",
};

/** Starlight passes only JSON to Pagefind, so this adds the one option that is a function. */
const searchOptions = {
  name: "millrace:search-options",
  transform(code: string, id: string): string | undefined {
    if (!id.endsWith("virtual:starlight/pagefind-config")) return undefined;
    const search = JSON.stringify(join(root, "site/components/search.ts"));
    return `import { plainQuery } from ${search};\n${code};\npagefindUserConfig.processTerm = plainQuery;`;
  },
};

/** Serves the static files, and keeps the dev server in step with the project's files. */
export function projectSources(): AstroIntegration {
  const staging = join(root, ".cache", "site-assets");
  let staged: Promise<unknown>;
  return {
    name: "millrace",
    hooks: {
      "astro:config:setup": ({ updateConfig }) => {
        // Starlight looks only for a .ts file, which would pull its own sources into `tsc`.
        const replacement = join(root, "site/content.config.mjs");
        updateConfig({
          vite: {
            plugins: [searchOptions],
            resolve: { alias: [{ find: /^.*site[\\/]content[\\/]config\.ts$/, replacement }] },
            server: { watch: { ignored: ["**/.cache/**", "**/dist/**"] } },
          },
        });
      },

      // The pages keep one core busy, so these folders are written meanwhile on another.
      "astro:build:start": () => {
        rmSync(staging, { recursive: true, force: true });
        staged = Promise.all(bundlers.map(([path, bundle]) => bundle(join(staging, path))));
      },

      "astro:build:done": async ({ dir }) => {
        await staged;
        cpSync(staging, fileURLToPath(dir), { recursive: true });
      },

      "astro:server:setup": ({ server }) => {
        const bundled = new Map<string, Promise<void>>();
        for (const [path, bundle] of bundlers) {
          const folder = join(root, ".cache", path);
          server.middlewares.use(path, (_request, _response, next) => {
            if (!bundled.has(path)) bundled.set(path, bundle(folder));
            bundled.get(path)!.then(() => next(), next);
          });
          server.middlewares.use(path, express().use(express.static(folder)));
        }
        server.watcher.on("all", (_event, file) => {
          bundled.clear();
          for (const [source, reader] of Object.entries(readers)) {
            if (!file.startsWith(join(root, source) + sep)) continue;
            server.moduleGraph.onFileChange(join(root, reader).replaceAll(sep, "/"));
            server.ws.send({ type: "full-reload" });
          }
        });
      },
    },
  };
}
