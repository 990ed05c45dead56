import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const OTHER_NAMES: Record<string, string[]> = {
  chromium: ["chromium-browser", "google-chrome"],
  firefox: ["firefox-esr"],
};

/** An installed program: at `path`, where its name as a variable (`BUN`) says, or on the PATH. */
export function findProgram(name: string, path?: string): string {
  const variable = name.toUpperCase();
  const given = path ?? process.env[variable];
  if (given) {
    if (!existsSync(given)) throw new Error(`there is no ${name} at ${given}`);
    return given;
  }
  const files = [name, ...(OTHER_NAMES[name] ?? [])].flatMap((each) => [each, `${each}.exe`]);
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => files.map((file) => join(folder, file)))
    .find(existsSync);
  if (!found) throw new Error(`${name} is not on PATH: install it, or set ${variable} to its path`);
  return found;
}
