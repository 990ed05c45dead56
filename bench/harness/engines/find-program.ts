import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import type { Engine } from "../report/names.js";

const OTHER_NAMES: Partial<Record<Engine, string[]>> = {
  chromium: ["chromium-browser", "google-chrome"],
  firefox: ["firefox-esr"],
};

/**
 * What starts an engine: `path`, what its name as a variable (`BUN`) holds, or a name that the
 * platform finds on the PATH.
 */
export function findProgram(engine: Engine, path?: string): string {
  const variable = engine.toUpperCase();
  // Absolute, since the program is started in the user's folder.
  const given = path === undefined ? process.env[variable] : resolve(path);
  const candidates = given ? [given] : [engine, ...(OTHER_NAMES[engine] ?? [])];
  const found = candidates.find((program) => !spawnSync(program, ["--version"]).error);
  if (found) return found;
  throw new Error(
    given
      ? `there is no ${engine} at ${given}`
      : `${engine} is not on PATH: install it, or set ${variable} to its path`,
  );
}
