import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { PEERS, type Peer } from "../../lib/adapters/peers.js";
import { FIRST_USES } from "./adapters.js";
import { projectWith, run, runFile } from "./consumer.js";

const OLD = [
  // The plugin asks for this one first.
  "oxc-parser@0.163",
  "eslint@8",
  "magic-string@0.30",
  "unplugin@2",
  "piscina@5.1",
  "rate-limiter-flexible@8",
  "@dbos-inc/dbos-sdk@4",
];

const USES: [entry: string, peer: Peer, use: string][] = [
  ...FIRST_USES,
  ["plugin", "magic-string", "vite()"],
  ["eslint", "eslint", 'rules["no-floating-task"].create({})'],
];

/** `project` is a free path. It gets versions that our features do not work with, and then Millrace. */
export function describeOldPeers(project: string, tarball: () => string) {
  describe("beside old versions of the optional peers", () => {
    beforeAll(() => {
      projectWith(project, ...OLD);
      run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", tarball());
    });

    it("it installs with no conflict, and the core works", () => {
      expect(run(project, "npm", "ls")).toContain("eslint@8.");
      const code = 'import { sum } from "millrace"; console.log(sum([1, 2]));';
      expect(runFile(project, "core.mjs", code)).toBe("3");
    });

    it.each(USES)("millrace/%s names the version of %s that it needs", (entry, peer, use) => {
      const code = `import * as entry from "millrace/${entry}";
        try { await entry.${use}; } catch (error) { console.log(error.message); }`;
      writeFileSync(join(project, "use.mjs"), code);
      // On the oldest Node, the plugin would ask for a newer Node first.
      expect(run(project, process.execPath, "use.mjs")).toContain(
        `millrace/${entry} needs ${peer} ${PEERS[peer]}, but found`,
      );
    });
  });
}
