// The optional peer dependencies. package.json accepts any version of each, so that Millrace installs
// beside whatever a project has. A feature checks the version of its own package when it is used.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** `^` is that version or a later one of the same major version, and `~` of the same minor one. */
export const PEERS = {
  // Our SQL knows the tables of this version only.
  "@dbos-inc/dbos-sdk": "~5.3.0",
  eslint: ">=9.0.0",
  "magic-string": "^1.5.3",
  "oxc-parser": ">=0.163.0",
  piscina: "^5.4.0",
  "rate-limiter-flexible": "^11.0.0",
  "typescript-eslint": ">=8.0.0",
  unplugin: "^3.8.0",
} as const;

export type Peer = keyof typeof PEERS;

/** Looks where Node would, since a package need not export its package.json. A bundle has none. */
function installedVersion(name: Peer): string | undefined {
  // A CommonJS bundle has no `import.meta`, and a bundler's `require` may have no `paths`.
  const folders = createRequire(import.meta.url ?? __filename).resolve.paths?.(name) ?? [];
  const file = folders.map((folder) => join(folder, name, "package.json")).find(existsSync);
  return file && JSON.parse(readFileSync(file, "utf8")).version;
}

function satisfies(version: string, range: string): boolean {
  const least = range.replace(/^\D+/, "");
  const fixed = /^\^(\d+\.)|^~(\d+\.\d+\.)/.exec(range)?.slice(1).join("") ?? "";
  if (!version.startsWith(fixed)) return false;
  return version.localeCompare(least, "en", { numeric: true }) >= 0;
}

const advice = (name: Peer): string => `Install it with: npm install "${name}@${PEERS[name]}"`;

/** Throws if the project has a version of the package that `feature` does not work with. */
export function checkPeer(feature: string, name: Peer): void {
  const version = installedVersion(name);
  if (version === undefined || satisfies(version, PEERS[name])) return;
  throw new Error(`${feature} needs ${name} ${PEERS[name]}, but found ${version}. ${advice(name)}`);
}

/** Checks and loads a package. Call it on first use, so that the entry can be imported without it. */
export async function loadPeer<Module>(
  feature: string,
  name: Peer,
  load: () => Promise<Module>,
): Promise<Module> {
  checkPeer(feature, name);
  try {
    return await load();
  } catch (cause) {
    if (!/MODULE_NOT_FOUND$/.test(String((cause as { code?: unknown } | null)?.code))) throw cause;
    throw new Error(`${feature} needs the package ${name}. ${advice(name)}`, { cause });
  }
}
