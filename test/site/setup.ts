import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import express from "express";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { filesIn, root } from "../../tooling/repository.js";

/** Everything is tested under a sub-path, where a link that forgot the base breaks. */
export const BASE = "/docs/millrace";
const FOLDER = ".cache/site-test";

let browser: Browser;
let origin: string;

/** Builds and serves the site, and starts Chromium. `SITE_REUSE=1` keeps the last test build. */
export async function startSite() {
  const executablePath = findChromium();
  if (!process.env.SITE_REUSE) await build();
  const files = express.static(join(root, FOLDER));
  const server = express().use(BASE, files).listen(0, "127.0.0.1");
  await once(server, "listening");
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  browser = await chromium.launch({ executablePath });
  return async () => {
    await browser.close();
    server.close();
  };
}

async function build() {
  // Astro would take Vitest's settings for its own.
  const { BASE_URL, DEV, MODE, NODE_ENV, PROD, SSR, VITEST, SITE_ORIGIN, ...env } = process.env;
  const astro = join(root, "node_modules/astro/astro.js");
  await promisify(execFile)(process.execPath, [astro, "build", "--force", "--outDir", FOLDER], {
    cwd: root,
    env: { ...env, SITE_BASE: BASE },
  });
}

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH: install it, or set CHROMIUM to its path");
  return found;
}

export function urlOf(path: string) {
  return origin + BASE + path;
}

/**
 * Opens a root path in a fresh browser profile. The test fails if the page logs an error, throws,
 * misses a file or asks another origin for anything.
 */
export async function open(path: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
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
    await context.close();
    expect(problems).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(urlOf(path));
  return page;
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
