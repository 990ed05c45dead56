// Finding one's way: the search, the overviews, the tables and the text copies.
import { describe, expect, it } from "vitest";
import { filesIn } from "../../tooling/repository.js";
import {
  BASE,
  builtFiles,
  builtPages,
  describeInBrowsers,
  moveOn,
  open,
  readBuilt,
  urlOf,
} from "./setup.js";

async function searchFor(query: string) {
  const page = await open("/guides/");
  await page.keyboard.press("Control+k");
  await page.keyboard.type(query);
  return page;
}

describeInBrowsers("the search", () => {
  it("keeps what is typed before its field has loaded", async () => {
    const page = await open("/404.html");
    // The browser is never idle until the test says so.
    await page.addInitScript(
      "window.requestIdleCallback = (callback) => { window.idle = callback; }",
    );
    await moveOn(page, "/guides/");
    await page.keyboard.press("Control+k");
    await page.keyboard.type("sum");
    await page.evaluate("idle()");
    await page.locator(".pagefind-ui__search-input").waitFor();
    await page.keyboard.type("By");
    expect(await page.getByRole("textbox", { name: "Search" }).inputValue()).toBe("sumBy");
    await page.locator(`.pagefind-ui__result a[href="${BASE}/reference/sumBy/"]`).waitFor();
  });

  it.each([
    ["Workflow.step", "/reference/Workflow/#step"],
    ["groupBy", "/reference/groupBy/"],
    ["_.cloneDeep", "/coming-from/lodash/#_clonedeep"],
    ["other ways to install", "/guides/getting-started/"],
  ])("opens the best match for %s on Enter", async (query, path) => {
    const page = await searchFor(query);
    await page.keyboard.press("Enter");
    await page.waitForURL(urlOf(path));
  });

  it("searches the text for the name in _.groupBy", async () => {
    const page = await searchFor("_.groupBy");
    await page.locator(`.pagefind-ui__result a[href="${BASE}/reference/groupBy/"]`).waitFor();
  });

  it.each(["TS1320", "A Task does nothing until you call it"])(
    "finds the compiler's message %s",
    async (query) => {
      const page = await searchFor(query);
      await page.locator(`.pagefind-ui__result a[href="${BASE}/guides/debugging/"]`).waitFor();
    },
  );

  it("moves through the results with the arrow keys", async () => {
    const page = await searchFor("sumBy");
    const links = page.getByRole("dialog").getByRole("link");
    await page.locator(".pagefind-ui__result:first-child a").first().waitFor();
    const focused = () => page.locator(":focus").getAttribute("href");
    for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp"])
      await page.keyboard.press(key);
    expect(await links.nth(1).evaluate((link) => link === document.activeElement)).toBe(true);
    const href = await focused();
    await page.keyboard.press("Enter");
    await page.waitForURL(`**${href}`);
  });
});

describeInBrowsers("a reader", () => {
  it.each([375, 900, 1280])(
    "finds Recipes and Coming from in the header at %i px",
    async (width) => {
      const page = await open("/guides/pipes/", { viewport: { width, height: 740 } });
      for (const name of ["Recipes", "Coming from"]) {
        const box = (await page.getByRole("banner").getByRole("link", { name }).boundingBox())!;
        expect(box.x + box.width).toBeLessThan(width);
      }
    },
  );

  it("sees the current page in the sidebar, after a link to a page above its view", async () => {
    const page = await open("/guides/tools/", { viewport: { width: 1280, height: 600 } });
    const scrolled = () => page.locator("#starlight__sidebar").evaluate((bar) => bar.scrollTop);
    await expect.poll(scrolled).toBeGreaterThan(300);
    await moveOn(page, "/guides/pipes/");
    const current = page.locator('#starlight__sidebar [aria-current="page"]');
    await expect.poll(async () => (await current.boundingBox())!.y).toBeGreaterThan(60);
  });

  it.each([375, 1280])("sees every cell of the Coming-from tables at %i px", async (width) => {
    const page = await open("/coming-from/", { viewport: { width, height: 740 } });
    for (const path of builtPages().filter((path) => /^\/coming-from\/./.test(path))) {
      await moveOn(page, path);
      const hidden = await page.locator("table").evaluateAll(async (tables) => {
        await document.fonts.ready;
        return tables.map((table) => table.scrollWidth - table.clientWidth);
      });
      expect(Math.max(...hidden), path).toBe(0);
    }
    await moveOn(page, "/coming-from/neverthrow/");
    const label = await page
      .locator('td[data-label="Millrace"]')
      .first()
      .evaluate((cell) => getComputedStyle(cell, "::before").content);
    expect(label !== "none").toBe(width === 375);
  });

  it("gets text as UTF-8 from a host that names no encoding", async () => {
    const page = await open("/404.html");
    const body = Buffer.from(readBuilt("/reference/sumBy.md"));
    await page.route(urlOf("/bare.txt"), (route) =>
      route.fulfill({ body, contentType: "text/plain" }),
    );
    await moveOn(page, "/bare.txt");
    expect(await page.evaluate(() => document.characterSet)).toBe("UTF-8");
  });
});

describe("the written pages", () => {
  const written = filesIn("site/content/docs", /\.md$/).map((file) =>
    file.slice("site/content/docs".length, -3),
  );

  it.each(["/guides/", "/recipes/", "/coming-from/"])("are all listed on %s", (folder) => {
    const inFolder = written.filter((path) => path.startsWith(folder));
    const listed = readBuilt(folder.replace(/\/$/, ".md"));
    expect(builtPages()).toContain(folder);
    expect(inFolder.filter((path) => !listed.includes(`(${BASE}${path}.md)`))).toEqual([]);
  });

  it("do not name the address of a local server in their text copies", () => {
    expect(readBuilt("/guides/getting-started.md")).toContain("ADDRESS-OF-THIS-SITE");
    expect(readBuilt("/llms-full.txt")).not.toContain("localhost:4321");
  });

  it("link to their Markdown copies", () => {
    const lacking = written.filter(
      (path) => !readBuilt(`${path}/`).includes(`<a href="${BASE}${path}.md"`),
    );
    expect(lacking).toEqual([]);
  });

  it("have text copies without the build's markers", () => {
    const marker = /^<!--.*|^ *`{3,}\w+ .*|\{@link.*/gm;
    const copies = builtFiles().filter((file) => /\.md$|^\/llms/.test(file));
    expect(copies.flatMap((file) => readBuilt(file).match(marker) ?? [])).toEqual([]);
    expect(readBuilt("/guides/getting-started.md")).toContain("report.ts:\n\n```ts\n");
  });
});
