import { type ChildProcess, spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import type { Reply } from "../measure/contender.js";
import type { Channel } from "../measure/measure.js";
import type { Machine } from "../result.js";

// A process that is still loading, or stuck in a contender, would not notice that the command ended.
const running = new Set<ChildProcess>();
process.once("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});

/**
 * Starts a fresh process for a case in the folder that a `Bundler` wrote. Bun and Deno speak
 * Node's protocol for messages, so `command` may start any of the three.
 */
export function processChannel(
  [program, ...flags]: readonly [string, ...string[]],
  assets: string,
  id: string,
  cwd: string,
): Channel {
  const child = spawn(program, [...flags, join(assets, "worker.js"), id], {
    cwd,
    // A line printed in a timed function would be printed millions of times.
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    // Node reads this file of certificates at every start, and no case needs it.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, DENO_NO_UPDATE_CHECK: "1" },
  });
  running.add(child.once("exit", () => running.delete(child)));
  const died = new Promise<never>((_, reject) => {
    child.on("error", reject);
    child.on("exit", (code, signal) =>
      reject(new Error(`its process ended with ${signal ?? code}`)),
    );
  });
  died.catch(() => {});
  return {
    ask: (request) =>
      Promise.race([
        died,
        new Promise<Reply>((resolve) => child.once("message", resolve).send(request)),
      ]),
    close: () => void child.kill("SIGKILL"),
  };
}

/** Bun and Deno also claim a version of Node, so they come first. */
export function thisRuntime(versions: NodeJS.Dict<string> = process.versions): string {
  if (versions.bun) return `Bun ${versions.bun}`;
  return versions.deno ? `Deno ${versions.deno}` : `Node ${versions.node}`;
}

/** This machine, with the installed versions of the named packages. */
export function thisMachine(packages: readonly string[] = []): Machine {
  return {
    runtime: thisRuntime(),
    cpu: `${cpus()[0]?.model.trim() ?? "unknown CPU"}, ${availableParallelism()} cores`,
    versions: Object.fromEntries(
      packages.map((name) => [name, installedVersion(name) ?? "unknown"]),
    ),
  };
}

/** Of the package that the harness would load. Not every package exports its package.json. */
export function installedVersion(name: string): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const file = folders.map((folder) => join(folder, name, "package.json")).find(existsSync);
  return file && JSON.parse(readFileSync(file, "utf8")).version;
}
