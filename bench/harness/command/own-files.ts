import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { bundleOwn } from "../engines/bundle.js";
import { runCommand } from "./command.js";
import { foundJobs, ownJobs } from "./files.js";
import type { Options } from "./options.js";

/** With no name, it runs the folder's bench files, and any others that the earlier results name. */
export function runOwnFiles(options: Options, folder: string): Promise<string[]> {
  return runCommand(options, folder, (_, before = []) => {
    const earlier = before.map(({ id }) => id).filter((id) => existsSync(resolve(folder, id)));
    const jobs =
      options.names.length > 0 ? ownJobs(options.names, folder) : foundJobs(folder, earlier);
    return { jobs, bundler: { parent: tmpdir(), write: bundleOwn } };
  });
}
