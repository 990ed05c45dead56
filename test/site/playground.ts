import { deflateSync } from "node:zlib";
import type { BrowserContextOptions, Page } from "playwright-core";
import { expect } from "vitest";
import { open } from "./setup.js";

/** Waits until what `read` gives meets the expectation that follows. */
export function soon<T>(read: () => Promise<T>) {
  return expect.poll(read, { timeout: 30_000 });
}

/** For a test that makes the browser report an error. */
export function allowErrors(page: Page) {
  page.context().removeAllListeners("console").removeAllListeners("weberror");
}

export function pathWith(code: string) {
  return `/playground/#code=${deflateSync(code).toString("base64url")}`;
}

/** The parts of the playground on a page, once it is ready. */
export async function playgroundOn(page: Page) {
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const status = page.locator(".playground .status");
  const lines = () => page.locator(".output samp").allTextContents();
  const ended = async () => {
    await status.filter({ hasText: /^(Finished|Failed|Stopped)/ }).waitFor({ timeout: 170_000 });
    return lines();
  };
  const editor = page.getByRole("textbox", { name: "TypeScript code" });
  await page.locator(".playground .start:enabled").waitFor();
  return {
    page,
    button,
    status,
    lines,
    ended,
    editor,
    /** Replaces the code. In Firefox, `fill` alone leaves an empty line of longer code behind. */
    async write(code: string) {
      await editor.press("Control+a");
      await editor.press("Delete");
      await editor.fill(code);
    },
    code: async () => (await page.locator(".cm-line").allTextContents()).join("\n"),
    /** Presses Run or Compare, and gives the lines of output at the end. */
    async press(name: string) {
      await button(name).click();
      return ended();
    },
  };
}

export async function openPlayground(code?: string, options?: BrowserContextOptions) {
  return playgroundOn(await open(code === undefined ? "/playground/" : pathWith(code), options));
}
