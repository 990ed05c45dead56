import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Browser, chromium, firefox } from "playwright-core";
import { findProgram } from "./programs.js";

export const BROWSERS = ["Chromium", "Firefox"] as const;
export type BrowserName = (typeof BROWSERS)[number];

/** Playwright itself turns off Chromium's background networking, updates and reports. */
const CHROMIUM_FLAGS = [
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** What is left to turn off after Playwright's own preferences. */
const FIREFOX_PREFERENCES = {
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
  // Lets a test read the clipboard.
  "dom.events.testing.asyncClipboard": true,
};

/** Without Playwright's preferences, a new profile would cover the page, and do its first chores. */
const UNDRIVEN_PREFERENCES = {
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

/** Without this variable, Firefox ignores `services.settings.server`. */
const firefoxEnvironment = (): NodeJS.ProcessEnv => ({
  ...process.env,
  MOZ_REMOTE_SETTINGS_DEVTOOLS: "1",
});

/** Starts an installed browser, which can look up no host name. */
export function launch(name: BrowserName, path?: string): Promise<Browser> {
  if (name === "Chromium") {
    const executablePath = findProgram("chromium", path);
    return chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  }
  return firefox.launch({
    // This channel drives an ordinary Firefox, over WebDriver BiDi. From 1.65 on, Playwright sends
    // `emulation.setMediaFeaturesOverride`, which Firefox ESR 153 refuses.
    channel: "moz-firefox",
    executablePath: findProgram("firefox", path),
    firefoxUserPrefs: FIREFOX_PREFERENCES,
    env: firefoxEnvironment(),
  });
}

/** A browser that shows one page. */
export interface Visit {
  readonly version: string;
  /** Resolves when the browser has ended, for whatever reason. */
  readonly ended: Promise<unknown>;
  close(): Promise<void>;
}

/** Opens a page that runs by itself, in an installed browser which can look up no host name. */
export async function visit(name: BrowserName, url: string, path?: string): Promise<Visit> {
  if (name === "Firefox") return visitInFirefox(url, findProgram("firefox", path));
  const browser = await launch(name, path);
  const ended = new Promise((resolve) => browser.once("disconnected", resolve));
  try {
    await (await browser.newPage()).goto(url);
  } catch (error) {
    await browser.close();
    throw error;
  }
  return { version: browser.version(), ended, close: () => browser.close() };
}

/**
 * Playwright is left out, because it makes Firefox track every request. Each module of each worker
 * is one, so within an hour the tracking takes a whole core.
 */
function visitInFirefox(url: string, program: string): Visit {
  const about = execFileSync(program, ["--version"], { encoding: "utf8" }).trim();
  const version = /Firefox (\d+(?:\.\d+)*)/.exec(about)?.[1];
  if (!version) throw new Error(`${program} is ${JSON.stringify(about)}, not firefox`);
  const profile = mkdtempSync(join(tmpdir(), "millrace-firefox-"));
  const lines = Object.entries({ ...FIREFOX_PREFERENCES, ...UNDRIVEN_PREFERENCES }).map(
    ([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const child = spawn(program, ["--headless", "--no-remote", "--profile", profile, url], {
    env: firefoxEnvironment(),
    stdio: "ignore",
  });
  const ended = once(child, "exit");
  return {
    version,
    ended,
    async close() {
      child.kill();
      await ended;
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
