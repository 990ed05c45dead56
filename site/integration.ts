import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import express from "express";
import { bundleCases } from "../bench/bundle.js";
import { root } from "../tooling/repository.js";
import { bundlePlayground } from "./playground/bundle.js";
import { BENCH_ASSETS, PLAYGROUND_ASSETS, STEPPER_ASSETS } from "./urls.js";
import { bundleStepper } from "./workflow-demo/markers.js";

/** The folders of static modules, and what writes each. */
const bundlers = Object.entries({
  [BENCH_ASSETS]: bundleCases,
  [PLAYGROUND_ASSETS]: bundlePlayground,
  [STEPPER_ASSETS]: bundleStepper,
});

/** Folders that the site reads from disk, unseen by Vite, and the module that remembers each. */
const readers = {
  lib: "site/reference/model.ts",
  bench: "site/benchmarks/cases.ts",
  "site/content": "site/navigation.ts",
};

/** Serves the static modules, and keeps the dev server in step with the project's files. */
export function projectSources(): AstroIntegration {
  return {
    name: "millrace",
    hooks: {
      "astro:config:setup": ({ updateConfig }) => {
        // Starlight looks only for a .ts file, which would pull its own sources into `tsc`.
        const replacement = join(root, "site/content.config.mjs");
        updateConfig({
          vite: {
            resolve: { alias: [{ find: /^.*site[\\/]content[\\/]config\.ts$/, replacement }] },
            server: { watch: { ignored: ["**/.cache/**", "**/dist/**"] } },
          },
        });
      },

      "astro:build:done": async ({ dir }) => {
        await Promise.all(bundlers.map(([path, bundle]) => bundle(join(fileURLToPath(dir), path))));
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
