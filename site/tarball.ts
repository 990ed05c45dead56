import { exec } from "node:child_process";
import { mkdirSync } from "node:fs";
import { promisify } from "node:util";
import { root } from "../tooling/repository.js";

/** Builds the package from the sources that the site describes, and packs it into a folder. */
export async function packTarball(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  // The `prepare` script is the build, so it must run whatever the user's npm settings say.
  await promisify(exec)("npm pack --ignore-scripts=false --loglevel=error", {
    cwd: root,
    env: { ...process.env, npm_config_pack_destination: folder },
  });
}
