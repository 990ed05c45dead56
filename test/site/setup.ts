import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import express from "express";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { beforeAll, describe, expect, onTestFinished } from "vitest";
import { BROWSERS, type BrowserName, launch } from "../../tooling/browsers.js";
import { filesIn, root } from "../../tooling/repository.js";
import { TEST_RESULTS, writeTestResults } from "./records.js";

/** Everything is tested under a sub-path, where a link that forgot the base breaks. */
export const BASE = "/docs/millrace";
export const REPOSITORY = "https://example.org/git/millrace";
const FOLDER = ".cache/site-test";

const started: Partial<Record<BrowserName, Browser>> = {};
let current: BrowserName = "Chromium";
let origin: string;

/** Root paths that the server refuses, until the test ends. */
export const withheld = new Set<string>();

/** Builds and serves the site. `SITE_REUSE=1` keeps the last test build. */
export async function startSite() {
  if (!process.env.SITE_REUSE) await build();
  const files = express.static(join(root, FOLDER));
  const server = express().use(BASE, refuseWithheld, files).listen(0, "127.0.0.1");
  await once(server, "listening");
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return async () => {
    await Promise.all(Object.values(started).map((browser) => browser.close()));
    server.close();
  };
}

const refuseWithheld: express.Handler = ({ path }, response, next) =>
  withheld.has(path) ? response.sendStatus(503) : next();

async function build() {
  await writeTestResults();
  // Astro would take Vitest's settings for its own.
  const { BASE_URL, DEV, MODE, NODE_ENV, PROD, SSR, VITEST, SITE_ORIGIN, ...env } = process.env;
  const astro = join(root, "node_modules/astro/astro.js");
  await promisify(execFile)(process.execPath, [astro, "build", "--force", "--outDir", FOLDER], {
    cwd: root,
    env: { ...env, SITE_BASE: BASE, SITE_REPOSITORY: REPOSITORY, BENCH_RESULTS: TEST_RESULTS },
  });
}

/**
 * A `describe` whose tests run in Chromium and again in Firefox. It is for tests of behaviour:
 * those that visit every page or run axe are slow, and belong in a plain `describe`.
 */
export function describeInBrowsers(title: string, suite: (browser: BrowserName) => void) {
  for (const name of BROWSERS) {
    describe(`${title}, in ${name}`, () => {
      beforeAll(() => {
        current = name;
        return () => {
          current = "Chromium";
        };
      });
      suite(name);
    });
  }
}

export function urlOf(path: string) {
  return origin + BASE + path;
}

/**
 * Opens a root path in a fresh browser profile. The test fails if the page logs an error, throws,
 * misses a file or asks another origin for anything.
 */
export async function open(path: string, options: BrowserContextOptions = {}) {
  started[current] ??= await launch(current);
  const context = await started[current]!.newContext({
    viewport: { width: 1280, height: 900 },
    ...options,
    // Firefox does not know the clipboard's permissions, and has a preference in their place.
    ...(current === "Firefox" && { permissions: [] }),
  });
  const problems: string[] = [];
  context.on("console", (message) => {
    if (message.type() === "error") problems.push(`${message.location().url}: ${message.text()}`);
  });
  context.on("weberror", (thrown) => problems.push(String(thrown.error())));
  context.on("request", (request) => {
    const url = request.url();
    if (/^(http|ws)/.test(url) && new URL(url).origin !== origin) problems.push(`asked ${url}`);
  });
  context.on("response", (response) => {
    if (response.status() >= 400) problems.push(`${response.status()} for ${response.url()}`);
  });
  onTestFinished(async () => {
    withheld.clear();
    await context.close();
    expect(problems).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(urlOf(path));
  return page;
}

/** Goes to another page. Firefox reports an error if that cuts off the script of the search. */
export async function moveOn(page: Page, path: string) {
  await page.locator(".pagefind-ui").waitFor({ state: "attached" });
  await page.goto(urlOf(path));
}

/** The root path of each built file. */
export function builtFiles() {
  return filesIn(FOLDER, /\.\w+$/).map((file) => file.slice(FOLDER.length));
}

/** The root path of each built page. */
export function builtPages() {
  return builtFiles()
    .filter((file) => file.endsWith("/index.html"))
    .map((file) => file.slice(0, -"index.html".length));
}

export function readBuilt(path: string) {
  return readFileSync(join(root, FOLDER, path.replace(/\/$/, "/index.html")), "utf8");
}
