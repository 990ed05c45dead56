import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { FrameLocator, Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { readRecipe, setUp } from "../recipes/recipe.js";
import { scrollsSideways, seriousFindings } from "./accessibility.js";
import { describeInBrowsers, open } from "./setup.js";

const RECIPE = "/recipes/search-as-you-type/";

function searchIn(page: Page | FrameLocator) {
  const output = page.locator("output");
  return {
    output,
    type: (text: string) => page.getByLabel("Product").fill(text),
    shows: (text: string | RegExp) => output.and(page.getByText(text, { exact: true })).waitFor(),
  };
}

// `open` fails a test whose page has an uncaught error.
describeInBrowsers("the live search on its recipe's page", () => {
  it("shows each state, and goes on after a failure", async () => {
    const { type, shows } = searchIn((await open(RECIPE)).frameLocator(".live-page"));
    await type("!");
    await shows("Searching…");
    await shows(/^The search failed: HTTP 500/);
    await type("tea");
    await shows("black tea, green tea");
    await type("coffee");
    await shows("Nothing found.");
    await type("");
    await shows("Type to search.");
  });

  it.each([
    ["dark", /^rgb\(25\d, 25\d, 25\d\)$/],
    ["light", /^rgb\(0, 0, 0\)$/],
  ] as const)("follows the site's %s theme", async (theme, text) => {
    const page = await open(RECIPE);
    await page.locator("header starlight-theme-select select").selectOption(theme);
    const { output } = searchIn(page.frameLocator(".live-page"));
    const color = () => output.evaluate((element) => getComputedStyle(element).color);
    await expect.poll(color, { timeout: 10_000 }).toMatch(text);
  });

  it("never shows the slow answer to an earlier text", async () => {
    const page = await open(RECIPE);
    const { output } = searchIn(page.frameLocator(".live-page"));
    // Inside the page, so that a slow test driver cannot miss the moment to type.
    const shown = await output.evaluate(async (element) => {
      const box = element.ownerDocument.querySelector("input")!;
      const type = (text: string) => {
        box.value = text;
        box.dispatchEvent(new Event("input"));
      };
      const texts: string[] = [];
      await new Promise((resolve) => {
        new MutationObserver(() => {
          texts.push(element.textContent!);
          if (texts.length === 1) type("tea");
          if (texts.length === 3) setTimeout(resolve, 1500);
        }).observe(element, { childList: true });
        type("t");
      });
      return texts;
    });
    expect(shown).toEqual(["Searching…", "Searching…", "black tea, green tea"]);
  });
});

describe("the recipe for search as you type", () => {
  it("has a command that builds the same search for the reader", async () => {
    const project = setUp(readRecipe("search-as-you-type"));
    const ending = await project.start(undefined, { npm_config_offline: "true" }).finished;
    expect(ending).toEqual({ code: 0, output: "" });
    const page = await open(RECIPE);
    await page.goto(pathToFileURL(join(project.folder, "index.html")).href);
    const { type, shows } = searchIn(page);
    await type("to");
    await shows("toast, tomatoes");
  });

  it("fits a phone, has no serious axe finding, and offers no playground link", async () => {
    const page = await open(RECIPE, { colorScheme: "dark", viewport: { width: 375, height: 740 } });
    expect(await seriousFindings(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
    expect(await page.getByRole("link", { name: "Open in playground" }).count()).toBe(0);
  });
});
