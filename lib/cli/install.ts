import {
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { AGENTS } from "./agents.js";
import { stateOf } from "./guide.js";

export interface InstallOptions {
  readonly dryRun: boolean;
  readonly force: boolean;
}

export type Outcome = "created" | "replaced" | "current" | "kept";

/** Puts the guide in a file, unless that has been edited and `force` is off. Says which it was. */
export function install(file: string, guide: string, { dryRun, force }: InstallOptions): Outcome {
  const found = ifThere(() => readFileSync(file, "utf8"));
  const state = found === undefined ? "missing" : stateOf(found, guide);
  if (state === "current") return "current";
  if (state === "edited" && !force) return "kept";
  if (!dryRun) {
    mkdirSync(dirname(file), { recursive: true });
    // "wx" fails on a file that has appeared since the check, and on a link that leads nowhere.
    writeFileSync(file, guide, { flag: state === "missing" && !force ? "wx" : "w" });
  }
  return state === "missing" ? "created" : "replaced";
}

/** Removes the copy at an agent's former path, unless it has been edited and `force` is off. */
export function removeFormer(
  project: string,
  path: string,
  guide: string,
  { dryRun, force }: InstallOptions,
): "removed" | "kept" | "none" {
  const realPathOf = (each: string) => ifThere(() => realpathSync(join(project, each)));
  const file = join(realpathSync(project), path);
  // Projects link the agents' folders to each other. The file may then be a copy that is in use.
  if (realPathOf(path) !== file || AGENTS.some((agent) => realPathOf(agent.path) === file)) {
    return "none";
  }
  if (stateOf(readFileSync(file, "utf8"), guide) === "edited" && !force) return "kept";
  if (!dryRun) {
    rmSync(file);
    for (const folder of [dirname(file), dirname(dirname(file))]) {
      if (readdirSync(folder).length === 0) rmdirSync(folder);
    }
  }
  return "removed";
}

function ifThere(read: () => string): string | undefined {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw error;
  }
}
