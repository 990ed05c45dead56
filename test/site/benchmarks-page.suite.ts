import type { Locator, Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { readCatalog } from "../../bench/catalog/catalog.js";
import { formatFactor } from "../../bench/harness/report/format.js";
import { plainCode } from "../../bench/harness/report/lines.js";
import { readRecords } from "../../bench/records/records.js";
import { byArea } from "../../bench/records/summary.js";
import { describeInBrowsers, open } from "./setup.js";

const SLOW = { timeout: 400_000 };
const PATIENT = { timeout: 30_000 };

const timed = readCatalog().filter(({ notMeasured }) => !notMeasured);
const results = timed.flatMap(({ id }) => readRecords("node").get(id) ?? []);
const sizes = results.flatMap((result) => result.sizes);
const losses = sizes.filter(({ ratios, forms }) =>
  [
    ...Object.values(ratios),
    ...Object.entries(forms?.pipe ?? {}).flatMap(([name, ratio]) => (plainCode(name) ? ratio : [])),
  ].some(({ verdict }) => verdict === "slower"),
);

/** What the visible rows sort by, in the column of plain code. */
function plainRatiosIn(table: Locator) {
  return table
    .locator("tbody tr:not([hidden]) td:nth-child(4)")
    .evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.value)));
}

const ascending = (values: number[]) => values.toSorted((a, b) => a - b);

describe("the Benchmarks page", () => {
  it("lists every timed case, and draws each record, also without JavaScript", async () => {
    const page = await open("/benchmarks/", { javaScriptEnabled: false });
    const ids = await page
      .locator("#all-results tbody tr")
      .evaluateAll((rows) => rows.map((row) => row.dataset.id));
    expect(new Set(ids)).toEqual(new Set(timed.map(({ id }) => id)));
    expect(await page.locator(".distribution circle").count()).toBe(results.length);
    const { median, wins, ties, losses, inconclusive } = byArea(results, plainCode).at(-1)!;
    const all = page.locator(".summaries tr", { hasText: "All cases" }).first();
    expect(await all.locator("td").allTextContents()).toEqual(
      ["All cases", `${formatFactor(median)}×`, wins, ties, losses, inconclusive].map(String),
    );
  });

  it("has a page for each engine, which marks what is outdated or not recorded", async () => {
    const page = await open("/benchmarks/?filter=By");
    await page.getByRole("link", { name: "Deno", exact: true }).click();
    await page.getByText("1 of these 2 results are outdated").waitFor();
    expect(page.url()).toMatch(/\/benchmarks\/deno\/\?filter=By$/);
    const row = (name: string) => page.locator(`#all-results [data-id="data/array/${name}"]`);
    expect(await row("sum-by").innerText()).toMatch(/Outdated.*Millrace slower than native code/s);
    expect(await row("group-by").innerText()).not.toContain("Outdated");
    expect(await row("sort-by").innerText()).toContain("Not recorded");
    await row("sum-by").getByRole("link").click();
    await page.getByText("Deno 0.0.1").waitFor();
  });

  it("shows the pipe form beside the direct call", async () => {
    const { ratios, forms } = readRecords("node").get("data/number/subtract")!.sizes[0]!;
    const row = (await open("/benchmarks/")).locator('[data-id="data/number/subtract"]');
    expect((await row.locator(".ratio b").allTextContents()).slice(0, 2)).toEqual(
      [ratios, forms!.pipe!].map(({ native }) => `${formatFactor(native!.value)}×`),
    );
  });

  it("links a row to its own case", async () => {
    const page = await open("/benchmarks/");
    const rows = page.locator('#headline-results [data-id="compose/pipes/pipe"]');
    await rows.locator('a[href*="size=100#"]').click();
    expect(await page.locator(":target h3").innerText()).toBe("filter, map, filter, map");
    await page.locator(":target [scope=rowgroup]:visible", { hasText: "with 100 items" }).waitFor();
  });
});

describeInBrowsers("the tables of Benchmarks", () => {
  it("sort by a column, both ways, and show their top", SLOW, async () => {
    const table = (await open("/benchmarks/")).locator("#all-results .results");
    await table.evaluate((element) => element.scrollTo(0, 2000));
    await table.locator("[data-column=plain] button").click();
    const shown = await plainRatiosIn(table);
    expect(shown).toHaveLength(sizes.length);
    expect(shown).toEqual(ascending(shown));
    expect(await table.evaluate((element) => element.scrollTop)).toBe(0);
    await table.locator("[data-column=plain] button").press("Enter");
    expect(await plainRatiosIn(table)).toEqual(shown.toReversed());
  });

  it(
    "filter by name and down to the losses, and Back keeps filter, order and place",
    SLOW,
    async () => {
      const page = await open("/benchmarks/");
      const table = page.locator("#all-results");
      const rows = table.locator("tbody tr:not([hidden])");
      const search = table.locator("[type=search]");
      await search.fill("MEANby");
      expect(new Set(await rows.locator("a").allTextContents())).toEqual(new Set(["meanBy"]));
      await search.clear();
      await table.locator("[type=checkbox]").check();
      await table.locator("[data-column=plain] button").click();
      const shown = await plainRatiosIn(table);
      expect(shown).toHaveLength(losses.length);

      const link = rows.locator("a").nth(200);
      await link.scrollIntoViewIfNeeded();
      // Not through a locator, which in Firefox waits for ever for Back to finish.
      const place = () =>
        page.evaluate(() => document.querySelector("#all-results .results")!.scrollTop);
      const before = await place();
      await link.click();
      await page.locator(".benchmark").first().waitFor();
      await page.evaluate(() => history.back());
      await expect.poll(() => plainRatiosIn(table).catch(String), PATIENT).toEqual(shown);
      expect(await table.locator("[type=checkbox]").isChecked()).toBe(true);
      expect(before).toBeGreaterThan(1_000);
      expect(await place()).toBeCloseTo(before, -3);
      expect(await page.evaluate(() => location.search)).toBe("?only=slower&order=plain");
    },
  );

  it("mark only the last run's rows, and stay sorted", SLOW, async () => {
    const page = await open("/benchmarks/?headline-order=plain");
    const table = page.locator("#headline-results");
    const fresh = table.locator("[data-origin=fresh]");
    const button = table.locator(".run button");
    await button.click();
    expect(await fresh.first().innerText(SLOW)).toMatch(
      /Measured just now.*\d [nµm]s an item\s+[\d.,]+×/s,
    );
    await cancel(page);
    const shown = await plainRatiosIn(table);
    expect(shown).toEqual(ascending(shown));
    const id = await fresh.first().getAttribute("data-id");
    expect(await table.locator(`[data-id="${id}"][data-origin=recorded]`).count()).toBe(0);

    await button.press("Enter");
    await cancel(page);
    expect(await fresh.count()).toBe(0);
    expect(await table.innerText()).not.toContain("Measured just now");
  });
});

async function cancel(page: Page) {
  await page.locator(".run button", { hasText: "Cancel" }).press("Enter");
  await page.locator(".run [role=status]", { hasText: "Cancelled." }).waitFor();
}
