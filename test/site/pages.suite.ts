import { describe, expect, it } from "vitest";
import { scrollsSideways, seriousFindings } from "./accessibility.js";
import { builtPages, open, readBuilt, urlOf } from "./setup.js";

const PHONE = { width: 375, height: 740 };
const SLOW = { timeout: 600_000 };

const oneOfEachKind = [
  "/",
  "/guides/",
  "/guides/pipes/",
  "/coming-from/neverthrow/",
  "/reference/",
  "/reference/groups/arrays/",
  "/reference/sumBy/",
  "/reference/Task/retry/",
  "/reference/Result/",
  "/benchmarks/",
  "/404.html",
];

/** All written pages, and the generated ones most likely to break. `SITE_ALL=1` takes every one. */
function pagesToVisit() {
  const all = builtPages();
  if (process.env.SITE_ALL) return all;
  const top = (measure: (page: string) => number) =>
    all
      .map((page) => ({ page, size: measure(page) }))
      .sort((a, b) => b.size - a.size)
      .slice(0, 8)
      .map(({ page }) => page);
  return new Set([
    ...oneOfEachKind,
    ...all.filter((page) => !page.startsWith("/reference/")),
    ...top((page) => page.length),
    ...top((page) => readBuilt(page).length),
  ]);
}

describe("the pages", () => {
  it("load without an error, and do not scroll sideways on a phone", SLOW, async () => {
    const page = await open("/", { viewport: PHONE });
    const tooWide: string[] = [];
    for (const path of pagesToVisit()) {
      await page.goto(urlOf(path));
      if (await scrollsSideways(page)) tooWide.push(path);
    }
    expect(tooWide).toEqual([]);
  });

  it.for([
    { name: "light and wide", options: { colorScheme: "light" } },
    { name: "dark, on a phone", options: { colorScheme: "dark", viewport: PHONE } },
  ] as const)("have no serious axe finding: $name", SLOW, async ({ options }) => {
    const page = await open("/", options);
    const findings: string[] = [];
    for (const path of oneOfEachKind) {
      await page.goto(urlOf(path));
      findings.push(...(await seriousFindings(page)));
    }
    expect(findings).toEqual([]);
  });

  it("lead from one guide to the next", async () => {
    const page = await open("/guides/getting-started/");
    await page.locator("a[rel=next]").click();
    await page.waitForURL(urlOf("/guides/pipes/"));
    expect(await page.locator("a[rel=prev]").innerText()).toContain("Getting started");
  });
});
