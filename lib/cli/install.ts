import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { stateOf } from "./guide.js";

export interface InstallOptions {
  readonly dryRun: boolean;
  readonly force: boolean;
}

export type Outcome = "created" | "replaced" | "current" | "kept";

/** Puts the guide in a file, unless that has been edited and `force` is off. Says which it was. */
export function install(file: string, guide: string, { dryRun, force }: InstallOptions): Outcome {
  const state = existsSync(file) ? stateOf(readFileSync(file, "utf8"), guide) : "missing";
  if (state === "current") return "current";
  if (state === "edited" && !force) return "kept";
  if (!dryRun) {
    mkdirSync(dirname(file), { recursive: true });
    // "wx" fails on a file that has appeared since the check, and on a link that leads nowhere.
    writeFileSync(file, guide, { flag: state === "missing" && !force ? "wx" : "w" });
  }
  return state === "missing" ? "created" : "replaced";
}
