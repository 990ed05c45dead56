import { fork } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { root } from "../../tooling/repository.js";
import type { Reply } from "./contender.js";
import type { Channel } from "./measure.js";
import type { Machine } from "./result.js";

/** Starts a fresh process for a case in the folder that `bundleCases` wrote. */
export function processChannel(assets: string, id: string): Channel {
  const child = fork(join(assets, "worker.js"), [id], {
    cwd: root,
    execArgv: [],
    // Node reads this file of certificates at every start, and no case needs it.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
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

/** This machine, with the installed versions of the named packages. */
export function thisMachine(packages: readonly string[] = []): Machine {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(join(root, "node_modules", name, "package.json"), "utf8")).version;
  return {
    runtime: `Node ${process.versions.node}`,
    cpu: `${cpus()[0]?.model.trim() ?? "unknown CPU"}, ${availableParallelism()} cores`,
    versions: Object.fromEntries(packages.map((name) => [name, versionOf(name)])),
  };
}
