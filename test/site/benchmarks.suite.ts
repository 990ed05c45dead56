import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { readCatalog } from "../../bench/catalog/catalog.js";
import { formatFactor, formatTime } from "../../bench/harness/report/format.js";
import { TIE_RULE } from "../../bench/harness/statistics.js";
import { readRecords } from "../../bench/records/records.js";
import { describeCost } from "../../site/benchmarks/cost.js";
import { describeInBrowsers, open, readBuilt } from "./setup.js";

const RUN = { name: "Run in your browser" };
const SLOW = { timeout: 300_000 };
const PATIENT = { timeout: 30_000 };

function statusOf(page: Page) {
  return page.locator(".run [role=status]").first();
}

function figuresOn(page: Page) {
  return page.locator(".figures").first().innerText();
}

/** Makes the page's workers run other code. */
function replaceWorker(page: Page, code: string) {
  return page.evaluate((source) => {
    const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    globalThis.Worker = new Proxy(Worker, { construct: (Real) => new Real(url) });
  }, code);
}

describe("a function's recorded benchmark", () => {
  it("shows the source, the result and the rule for a tie without JavaScript", async () => {
    const { sizes, machine } = readRecords("node").get("data/array/sum-by")!;
    const page = await open("/reference/sumBy/", { javaScriptEnabled: false });
    const panel = page.locator(".benchmark").first();
    expect(await panel.locator("[data-engine=node] .time").allTextContents()).toEqual(
      sizes.flatMap(({ timings }) => Object.values(timings).map(({ ns }) => formatTime(ns))),
    );
    const text = await panel.innerText();
    expect(text).toContain(`${formatFactor(sizes[1]!.ratios.native!.value)}×`);
    expect(text).toContain(machine.cpu);
    expect(text).toContain(TIE_RULE);
    expect(text).toContain("items.reduce(");
    expect(text).toContain("pipe(items, sumBy(");
  });

  it("gives the bytes in a bundle, beside the peers'", async () => {
    const page = await open("/reference/sumBy/");
    expect(await page.locator(".weight").innerText()).toMatch(
      /sumBy adds \d+ B .* es-toolkit \(sumBy\) adds \d+ B .* Remeda \(sumBy\) adds \d+ B/,
    );
  });

  it("shows the pipe form, allocations, a missing feature and what a large loss comes to", async () => {
    const text = await figuresOn(await open("/reference/groupBy/?engine=deno"));
    expect(text).toMatch(
      /Millrace in a pipe\s+1\.50 µs\s+1\.50 ns an item\s+2\.05 kB\s+12\.0×.*pipe slower than the loop/s,
    );
    expect(text).toContain("Deno 0.0.1 has no Object.groupBy");
    expect(text).toContain("0.875 ns an item");
    expect(text).not.toContain("outdated");
  });

  it("says who is slower in the Markdown copy, for every engine", () => {
    expect(readBuilt("/reference/sumBy.md")).toMatch(
      /Node \d+.*Millrace slower than native code: 2\.00×.*Deno 0\.0\.1.*This result is outdated/s,
    );
  });

  it("gives the reason where nothing native compares", async () => {
    const { utility, notMeasured } = readCatalog().find((entry) => entry.notMeasured)!;
    const page = await open(`/reference/${utility.replace(".", "/")}/`);
    expect(await page.locator("main").innerText()).toContain(notMeasured!.replaceAll("`", ""));
  });

  it("has its short form on the home page: a pipe that reads every item", async () => {
    const page = await open("/");
    expect(await page.locator(".chart").count()).toBe(0);
    expect(await page.locator(".native-summary").innerText()).toMatch(
      /With 1,000 items, pipe takes .* as long as the native code.*pipe\(.*Native.*\.filter\(/s,
    );
    await page.getByRole("link", { name: "See the chart" }).click();
    await page.locator("#case-compose-pipes-pipe:target").waitFor();
  });

  it("has its short form under the example, with the figures of the chart", async () => {
    const record = { ...readRecords("node").get("async/task/retry")!, unit: "call" } as const;
    const page = await open("/reference/Task/retry/");
    const summary = page.locator(".native-summary");
    const text = await summary.innerText();
    expect(text).toContain(describeCost("Task.retry", record).replaceAll("`", ""));
    expect(text).toMatch(/ a call.*Native.*setTimeout/s);
    await summary.getByRole("link", { name: "See the chart" }).click();
    await page.locator("#case-async-task-retry:target").waitFor();
  });
});

describeInBrowsers("a function's benchmark", (browser) => {
  it("switches between the engines that have a record, and Back keeps the choice", async () => {
    const page = await open("/reference/sumBy/");
    expect(await figuresOn(page)).not.toContain("Deno");
    await page.getByRole("button", { name: "Deno" }).click();
    expect(await figuresOn(page)).toMatch(
      /^This result is outdated: the code of Millrace.*Deno 0/s,
    );
    await page.getByRole("link", { name: "Benchmarks" }).first().click();
    await page.locator("#all-results").waitFor();
    await page.evaluate(() => history.back());
    await expect.poll(() => figuresOn(page), PATIENT).toContain("Deno 0.0.1");

    const other = await open("/reference/map/?engine=deno");
    expect(await other.getByRole("button", { name: "Deno" }).count()).toBe(0);
    expect(await figuresOn(other)).toContain("Node");
  });

  it("shows one size at a time, opens on a typical one, and keeps it for another engine", async () => {
    const page = await open("/reference/sumBy/");
    const headings = () => page.locator(".chart [scope=rowgroup]:visible").allInnerTexts();
    expect(await headings()).toEqual(["One call with 1,000 items"]);
    await page.getByRole("button", { name: "Size 10", exact: true }).click();
    await page.getByRole("button", { name: "Bun" }).click();
    expect(await headings()).toEqual(["One call with 10 items"]);
    await page.reload();
    await expect.poll(headings, PATIENT).toEqual(["One call with 10 items"]);
  });

  it("opens in the playground's Compare", SLOW, async () => {
    const page = await open("/reference/length/");
    await page.getByRole("link", { name: "Try it with your data" }).click();
    await page.getByText("Nothing runs until you press Run.").waitFor(PATIENT);
    await page.getByRole("button", { name: "Compare" }).click();
    await page.getByText("Finished. Both return equal results.").waitFor(SLOW);
    expect(await page.locator(".output [scope=row]").allTextContents()).toEqual([
      "millrace",
      "native",
    ]);
  });

  it.each([375, 1200])("keeps each verdict inside its chart at %i px", async (width) => {
    const page = await open("/reference/sumBy/", { viewport: { width, height: 740 } });
    const overhangs = await page.locator(".chart .ratio i").evaluateAll(async (verdicts) => {
      await document.fonts.ready;
      const right = (element: Element) => element.getBoundingClientRect().right;
      return verdicts.map((verdict) => right(verdict) - right(verdict.closest("table")!));
    });
    expect(overhangs.length).toBeGreaterThan(0);
    expect(Math.max(...overhangs)).toBeLessThan(1);
  });

  it("gives fresh figures, by keyboard alone", SLOW, async () => {
    const page = await open("/reference/length/#benchmark");
    const run = page.getByRole("button", RUN).first();
    expect(await page.locator(".outlook").innerText()).toMatch(/^Takes about \d+ seconds\.$/);
    for (let presses = 0; presses < 20; presses++) {
      if (await run.evaluate((button) => button === document.activeElement)) break;
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    const fresh = page.locator("[data-origin=fresh]");
    await fresh.waitFor(SLOW);

    const name = browser === "Firefox" ? "Firefox" : "Chrome";
    expect(await fresh.innerText()).toMatch(
      new RegExp(`Millrace in a pipe.*Native.*Measured just now in your browser: ${name}`, "s"),
    );
    const times = await fresh.locator(".time").allInnerTexts();
    expect(times.length).toBeGreaterThanOrEqual(2);
    for (const time of times) expect(time).toMatch(/^(?!0\.0+ )[\d.,]+ [nµm]s$/);
    expect(await page.locator(":focus").innerText()).toBe(RUN.name);
    await expect.poll(() => page.workers(), PATIENT).toEqual([]);

    // Nothing calls another engine's figures the reader's, and a new run takes the old one away.
    const panel = page.locator(".benchmark").first();
    await page.getByRole("button", { name: "Bun" }).click();
    expect(await figuresOn(page)).toMatch(/Recorded on .*Bun/);
    expect(await statusOf(page).innerText()).toBe("Done.");
    await page.getByRole("button", { name: "Your browser", exact: true }).click();
    await run.press("Enter");
    await page.getByRole("button", { name: "Cancel" }).press("Enter");
    await expect.poll(() => statusOf(page).innerText(), PATIENT).toBe("Cancelled.");
    expect(await panel.innerText()).toMatch(/Recorded on .*Node/);
    expect(await panel.textContent()).not.toContain("Measured just now");
  });

  it(
    "goes on after a double click, and Cancel ends its workers and keeps the figures",
    SLOW,
    async () => {
      const page = await open("/reference/chunk/");
      const before = await figuresOn(page);
      await page.getByRole("button", RUN).first().dblclick();
      // Long enough that the next click is not a third.
      await page.waitForTimeout(600);
      expect(await statusOf(page).innerText()).toBe("Measuring…");
      await page.waitForFunction(() => document.querySelector("progress")!.value > 0, null, SLOW);
      expect(await page.locator(".outlook").innerText()).toMatch(/^About \d+ \w+ left\.$/);
      await page.getByRole("button", { name: "Cancel" }).click();
      await expect.poll(() => statusOf(page).innerText(), PATIENT).toBe("Cancelled.");
      await expect.poll(() => page.workers(), PATIENT).toEqual([]);
      expect(await figuresOn(page)).toBe(before);
      expect(await page.getByRole("button", RUN).first().isEnabled()).toBe(true);
    },
  );

  it("says why a run failed, as text", async () => {
    const page = await open("/reference/sumBy/");
    await replaceWorker(page, 'onmessage = () => postMessage({ error: "<b>no luck</b>" });');
    await page.getByRole("button", RUN).first().click();
    await expect
      .poll(() => statusOf(page).innerText(), PATIENT)
      .toBe("The run failed: <b>no luck</b>");
  });

  it("ends in a plain message if its code does not load", async () => {
    const page = await open("/reference/sumBy/");
    page
      .context()
      .removeAllListeners("response")
      .removeAllListeners("console")
      .removeAllListeners("weberror");
    await page.locator(".run").evaluate((run) => run.setAttribute("data-assets", "/gone/"));
    await page.getByRole("button", RUN).first().click();
    await expect
      .poll(() => statusOf(page).innerText(), PATIENT)
      .toBe("The run failed: its code could not be loaded");
  });

  it("ends in a plain message if it hangs", async () => {
    const page = await open("/reference/sumBy/");
    await replaceWorker(page, "onmessage = () => {};");
    await page.evaluate(() => {
      const real = setTimeout;
      Object.assign(globalThis, { setTimeout: (run: () => void, ms = 0) => real(run, ms / 100) });
    });
    await page.getByRole("button", RUN).first().click();
    await expect
      .poll(() => statusOf(page).innerText(), PATIENT)
      .toBe("The run failed: it gave no answer for 30 seconds");
  });
});
