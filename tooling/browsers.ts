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
    // Without this, Firefox ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
  });
}
