import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { BASE, builtPages, open, readBuilt, urlOf } from "./setup.js";

describe("the reference", () => {
  it("shows one plain signature for each form, and folds the exact declaration", async () => {
    const page = await open("/reference/Task/retry/");
    const shown = await page.locator("#signature ~ figure").allInnerTexts();
    expect(shown.map((text) => text.replace(/\s/g, ""))).toEqual([
      "Datafirstretry<T,E>(task:Task<T,E>,options?:RetryOptions<E>):Task<T,E>",
      "Inapiperetry<T,E>(options?:RetryOptions<E>):(task:Task<T,E>)=>Task<T,E>",
    ]);
    const folded = page.locator("details", { hasText: "Exact declaration" });
    expect(await folded.locator("pre").isVisible()).toBe(false);
    await folded.locator("summary").click();
    expect(await folded.locator("pre").innerText()).toContain("function retry<");
  });

  it("has the plain signatures in the text copies", () => {
    const plain = "retry<T, E>(task: Task<T, E>, options?: RetryOptions<E>): Task<T, E>";
    expect(readBuilt("/reference/Task/retry.md")).toContain(`Data first:\n\n\`\`\`ts\n${plain}\n`);
    expect(readBuilt("/llms-full.txt")).toContain(plain);
    expect(readBuilt("/llms-full.txt")).not.toContain("function retry<");
  });

  it("links to a function's guide, its relatives and its source", async () => {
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

  it("has a guide and a source for every export", () => {
    const copies = builtPages()
      .filter((page) => readBuilt(page).includes('class="kind"'))
      .map((page) => ({ page, text: readBuilt(page.replace(/\/$/, ".md")) }));
    const isWhole = ({ text }: { text: string }) => /^- Guides?: .*^- Source: /ms.test(text);
    expect(copies.length).toBeGreaterThan(500);
    expect(copies.filter((copy) => !isWhole(copy)).map(({ page }) => page)).toEqual([]);
  });

  it("puts the example first, then the native code, then the signature", async () => {
    const page = await open("/reference/map/");
    const parts = page.locator(".reference > :is(h2, figure, .native-summary)");
    const order = await parts.evaluateAll((all) => all.map((part) => part.id || part.classList[0]));
    expect(order.slice(0, 3)).toEqual([
      expect.stringMatching(/^example/),
      "code",
      "native-summary",
    ]);
    expect(order.indexOf("signature")).toBeGreaterThan(2);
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
