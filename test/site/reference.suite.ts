import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { BASE, builtPages, open, readBuilt, urlOf } from "./setup.js";

describe("the reference", () => {
  it.each(["groupBy", "Task/retry", "Reader/map", "Stream/map"])(
    "labels the forms of %s",
    (name) => {
      const [, first, piped] = readBuilt(`/reference/${name}.md`).split(
        /^(?:Data first|In a pipe):$/m,
      );
      const data = /^function .*?\(\s*(data|task|reader|source):/ms;
      expect(first).toMatch(data);
      expect(piped!.split("```\n")[0]).toMatch(/^function /m);
      expect(piped!.split("```\n")[0]).not.toMatch(
        /^function \w+(<.*>)?\(\s*(data|task|reader|source):/m,
      );
    },
  );

  it("says what a function returns, and links to its guide, its relatives and its source", async () => {
    expect(readBuilt("/reference/Task/retry.md")).toMatch(/## Returns\n\nIt returns a \[Task\]/);
    const page = await open("/reference/groupBy/");
    const links = page.locator("#see-also + ul");
    const hrefs = await links
      .getByRole("link")
      .evaluateAll((all) => all.map((a) => a.getAttribute("href")));
    expect(hrefs).toContain(`${BASE}/guides/collections/`);
    expect(hrefs).toContain(`${BASE}/reference/groupByProp/`);
    const source = await links.getByRole("link", { name: "group-by.ts" }).getAttribute("href");
    expect(readBuilt(source!.slice(BASE.length))).toContain("export function groupBy");
  });

  it("has a guide and a source for every export, and a result for every function", () => {
    const copies = builtPages()
      .filter((page) => readBuilt(page).includes('class="kind"'))
      .map((page) => ({ page, text: readBuilt(page.replace(/\/$/, ".md")) }));
    const isWhole = ({ text }: { text: string }) =>
      /^- Guides?: .*^- Source: /ms.test(text) &&
      (!/## Signature\n[^#]*^function /m.test(text) || text.includes("\n## Returns\n"));
    expect(copies.length).toBeGreaterThan(500);
    expect(copies.filter((copy) => !isWhole(copy)).map(({ page }) => page)).toEqual([]);
  });

  it("puts the example first, and folds a long list of overloads", async () => {
    const page = await open("/reference/pipe/");
    const headings = await page.locator("main h2").allTextContents();
    expect(headings.slice(0, 2)).toEqual([expect.stringMatching(/^Example/), "Signature"]);
    const folded = page.locator("details", { hasText: /\d+ more overloads/ });
    expect(await folded.locator("pre").isVisible()).toBe(false);
    await folded.locator("summary").click();
    expect(await folded.locator("pre").innerText()).toContain("function pipe<");
  });

  it("shows a function's options, a builder's methods and a renamed export", () => {
    expect(readBuilt("/reference/Task/retry.md")).toMatch(/## Options\n\n- \*\*`attempts/);
    expect(readBuilt("/reference/Workflow.md")).toMatch(/\n### step\n\n[^#]+```ts\nimport /);
    expect(readBuilt("/reference/Result/try.md")).toContain("function try<");
  });

  it("lists only the open group's functions in the sidebar", async () => {
    const page = await open("/reference/sumBy/");
    const linksTo = (path: string) => page.locator(`.sidebar-content a[href="${BASE}${path}"]`);
    expect(await linksTo("/reference/groupBy/").count()).toBe(1);
    expect(await linksTo("/reference/Result/map/").count()).toBe(0);
    expect((await linksTo("/reference/sumBy/").boundingBox())!.y).toBeLessThan(900);
    await linksTo("/reference/Result/").click();
    await linksTo("/reference/Result/map/").waitFor();
    expect(await linksTo("/reference/groupBy/").count()).toBe(0);
  });

  it.each(["sumBy", "lines", "funnel", "Task.retry", "Result.map"])(
    "is the first hit of a search for %s",
    async (name) => {
      const page = await open("/");
      await page.getByRole("button", { name: "Search" }).click();
      await page.getByRole("textbox", { name: "Search" }).fill(name);
      const first = page.locator(".pagefind-ui__result").first().getByRole("link").first();
      expect(await first.getAttribute("href")).toBe(`${BASE}/reference/${name.replace(".", "/")}/`);
    },
  );

  it.each(["map", "pipe", "set", "Stream.map"])(
    "heads a search for %s, which other words share a stem with",
    async (name) => {
      const page = await open("/");
      await page.getByRole("button", { name: "Search" }).click();
      await page.getByRole("textbox", { name: "Search" }).fill(name);
      const first = page.getByRole("dialog").getByRole("navigation").getByRole("link").first();
      expect(await first.getAttribute("href")).toBe(`${BASE}/reference/${name.replace(".", "/")}/`);
    },
  );

  it("loads under 100 kB of gzipped script, and no harness, before Run", async () => {
    const page = await open("/reference/map/");
    // The search's own script arrives once the browser is idle.
    await page.locator(".pagefind-ui").waitFor({ state: "attached" });
    const scripts = await page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .filter((name) => /\.js\b/.test(name)),
    );
    const inline = await page.locator("script:not([src])").allTextContents();
    const texts = [inline.join(), ...scripts.map((url) => readBuilt(url.replace(urlOf(""), "")))];
    const bytes = texts.reduce((sum, text) => sum + gzipSync(text).length, 0);
    expect(bytes).toBeGreaterThan(10_000);
    expect(bytes).toBeLessThan(100_000);
    expect(texts.join()).not.toContain("new Worker(");
  });
});
