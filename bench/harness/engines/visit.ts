// No driver such as Playwright starts the browser. It would be a further install, and it makes
// Firefox track every request, which within an hour takes a whole core.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Runtime, StartError } from "./session.js";

/** With these, Chromium can look up no host name. */
export const CHROMIUM_OFFLINE: string[] = [
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const CHROMIUM_FLAGS = [
  ...CHROMIUM_OFFLINE,
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-renderer-backgrounding",
  "--no-first-run",
  // The rest is for containers, where CI runs. The page holds only the user's own code, which
  // runs without a sandbox on Node too.
  "--no-sandbox",
  "--disable-dev-shm-usage",
];

/** With these, Firefox can look up no host name, and calls no service. */
export const FIREFOX_OFFLINE: Record<string, string | number | boolean> = {
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.documentServerURI": "",
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.webservice.discoverURL": "",
  "network.captive-portal-service.enabled": false,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.sntp.pools": "",
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.server": "",
  "toolkit.telemetry.unified": false,
};

/** Without this variable, Firefox ignores `services.settings.server`. */
export const FIREFOX_VARIABLES: Record<string, string> = { MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" };

/** Without these, a new profile would cover the page, and do its first chores. */
const FIREFOX_PREFERENCES = {
  ...FIREFOX_OFFLINE,
  "app.update.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.newtabpage.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.allow_scripts_to_close_windows": true,
  "network.connectivity-service.enabled": false,
};

/** A browser that shows one page. */
export interface Visit {
  readonly version: string;
  /** Resolves when the browser has ended, for whatever reason. */
  readonly ended: Promise<unknown>;
  close(): Promise<void>;
}

/** Opens a page that runs by itself, in an installed browser with a new profile. */
export function visit({ engine, program }: Runtime, url: string): Visit {
  const isFirefox = engine === "firefox";
  const about = spawnSync(program, ["--version"], { encoding: "utf8" }).stdout.trim();
  const version = (isFirefox ? /Firefox ([\d.]*\d)/ : /Chrom\D+([\d.]*\d)/).exec(about)?.[1];
  if (!version) throw new StartError(`${program} is ${JSON.stringify(about)}, not ${engine}`);

  const profile = mkdtempSync(join(tmpdir(), `millrace-${engine}-`));
  const flags = isFirefox
    ? firefoxFlags(profile)
    : [...CHROMIUM_FLAGS, `--user-data-dir=${profile}`];
  const child = spawn(program, ["--headless", ...flags, url], {
    env: { ...process.env, ...FIREFOX_VARIABLES },
    stdio: "ignore",
  });
  const ended = once(child, "exit");
  const remove = (): void => rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  const abandon = (): void => {
    child.kill("SIGKILL");
    remove();
  };
  process.once("exit", abandon);
  return {
    version,
    ended,
    async close() {
      child.kill();
      await ended;
      process.off("exit", abandon);
      remove();
    },
  };
}

function firefoxFlags(profile: string): string[] {
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, "user.js"), lines.join(""));
  return ["--no-remote", "--profile", profile];
}
