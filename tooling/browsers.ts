import { type Browser, chromium, firefox } from "playwright-core";
import which from "which";
import { findProgram } from "../bench/harness/engines/find-program.js";
import {
  CHROMIUM_OFFLINE,
  FIREFOX_OFFLINE,
  FIREFOX_VARIABLES,
} from "../bench/harness/engines/visit.js";

export const BROWSERS = ["Chromium", "Firefox"] as const;
export type BrowserName = (typeof BROWSERS)[number];

/** Starts an installed browser for a test to drive. It can look up no host name. */
export function launch(name: BrowserName): Promise<Browser> {
  const executablePath = which.sync(findProgram(name === "Chromium" ? "chromium" : "firefox"));
  if (name === "Chromium") return chromium.launch({ executablePath, args: CHROMIUM_OFFLINE });
  return firefox.launch({
    // This channel drives an ordinary Firefox, over WebDriver BiDi. From 1.65 on, Playwright sends
    // `emulation.setMediaFeaturesOverride`, which Firefox ESR 153 refuses.
    channel: "moz-firefox",
    executablePath,
    // The second lets a test read the clipboard.
    firefoxUserPrefs: { ...FIREFOX_OFFLINE, "dom.events.testing.asyncClipboard": true },
    env: { ...process.env, ...FIREFOX_VARIABLES },
  });
}
