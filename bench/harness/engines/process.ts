import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { root } from "../../../tooling/repository.js";
import type { Reply } from "../measure/contender.js";
import type { Channel } from "../measure/measure.js";
import type { Machine } from "../result.js";

/**
 * Starts a fresh process for a case in the folder that `bundleCases` wrote. Bun and Deno speak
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
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(join(root, "node_modules", name, "package.json"), "utf8")).version;
  return {
    runtime: thisRuntime(),
    cpu: `${cpus()[0]?.model.trim() ?? "unknown CPU"}, ${availableParallelism()} cores`,
    versions: Object.fromEntries(packages.map((name) => [name, versionOf(name)])),
  };
}
