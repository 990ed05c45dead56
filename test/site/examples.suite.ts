import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import {
  BASE,
  builtFiles,
  builtPages,
  describeInBrowsers,
  moveOn,
  open,
  readBuilt,
} from "./setup.js";

const PHONE = { width: 375, height: 740 };
const PATIENT = { timeout: 30_000 };

/** The results on a page that reach beyond the edge of their block or of the window. */
function cutOffResults(page: Page) {
  return page.evaluate(async () => {
    await document.fonts.ready;
    return [...document.querySelectorAll("pre:has(.t-outcome)")]
      .filter(
        (block) =>
          block.scrollWidth > block.clientWidth || block.getBoundingClientRect().right > innerWidth,
      )
      .map((block) => `${location.pathname}: ${block.querySelector(".t-outcome")!.textContent}`);
  });
}

/** The pages that have the longest lines with a result. */
function widestPages() {
  const width = (page: string) =>
    Math.max(
      ...(readBuilt(page).match(/(?<=data-program=")[^"]*/g) ?? [""])
        .flatMap((program) => program.replace(/&#\d+;/g, "_").split("\n"))
        .map((line) => (line.includes("// =_") ? line.length : 0)),
    );
  const widths = new Map(builtPages().map((page) => [page, width(page)]));
  return builtPages()
    .sort((a, b) => widths.get(b)! - widths.get(a)!)
    .slice(0, 5);
}

describeInBrowsers("an example", (browser) => {
  it.each([1280, PHONE.width])("shows its results whole at %i px", async (width) => {
    const page = await open("/", { viewport: { width, height: 800 } });
    for (const path of ["/", "/reference/groupBy/", ...widestPages()]) {
      await moveOn(page, path);
      expect(await page.locator(".t-outcome").count()).toBeGreaterThan(0);
      expect(await cutOffResults(page)).toEqual([]);
    }
  });

  it("shows the inferred type of the name under the pointer", async () => {
    const page = await open("/reference/groupBy/");
    const example = page.locator("[data-types]").first();
    const tooltip = page.getByRole("tooltip");
    const text = await example.textContent();
    await example.hover({ position: { x: 4, y: 4 } });
    await example.getByText("status", { exact: true }).first().hover();
    await tooltip.getByText("status: number", { exact: true }).waitFor();
    await example.locator("[data-type]", { hasText: "groupBy" }).hover();
    await tooltip.getByText('Record<"ok" | "bad", NonEmptyArray<number>>').waitFor();
    await page.locator("h1").hover();
    await tooltip.waitFor({ state: "hidden" });
    expect(await example.textContent()).toBe(text);
  });

  it("shows types to the keyboard", async () => {
    const page = await open("/reference/groupBy/");
    const tooltip = page.getByRole("tooltip");
    await page.getByRole("link", { name: "Open in playground" }).first().focus();
    await page.keyboard.press("Shift+Tab");
    await tooltip.getByText("to see the type of each name").waitFor();
    await page.keyboard.press("ArrowRight");
    await tooltip.getByText("statuses: number[]").waitFor();
    expect(await page.locator(":focus").getAttribute("aria-describedby")).toBe("type-tooltip");
    await page.keyboard.press("ArrowRight");
    await tooltip.getByText("groupBy(").waitFor();
    await page.keyboard.press("Escape");
    await tooltip.waitFor({ state: "hidden" });
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").innerText()).toBe("Open in playground");
  });

  it("shows a type at the first tap, inside a phone's screen", async () => {
    const page = await open("/", { viewport: PHONE, hasTouch: browser === "Chromium" });
    const name = page.locator(".t-function", { hasText: "mapTask" });
    await name.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const { x, y } = (await name.boundingBox())!;
    // Playwright has no touch screen for this Firefox, which gets the event that a tap ends with.
    if (browser === "Chromium") await page.touchscreen.tap(x + 5, y + 5);
    else await name.dispatchEvent("pointerup", { clientX: x + 5, clientY: y + 5 });
    const tooltip = page.getByRole("tooltip");
    await expect
      .poll(() => tooltip.textContent(), PATIENT)
      .toMatch(/^mapTask\(.*\nreturns .*TimeoutError/);
    const box = (await tooltip.boundingBox())!;
    expect(box.x).toBeGreaterThanOrEqual(0);
    expect(box.x + box.width).toBeLessThanOrEqual(PHONE.width);
  });
});

describe("the examples' types", () => {
  const fileOf = (url: string) => url.slice(BASE.length);
  const typesOn = (page: string) => readBuilt(page).match(/(?<= data-types=")[^"]*/g) ?? [];

  it("are there for every example, and name no folder of the build", () => {
    const files = new Set(builtFiles());
    const wanted = builtPages().flatMap(typesOn).map(fileOf);
    expect(wanted.length).toBeGreaterThan(800);
    expect(
      builtPages().filter((page) => !typesOn(page).every((url) => files.has(fileOf(url)))),
    ).toEqual([]);
    expect(wanted.filter((file) => readBuilt(file).includes(process.cwd()))).toEqual([]);
  });

  it("include those of other packages", () => {
    const types = typesOn("/guides/servers/").map((url) => readBuilt(fileOf(url)));
    expect(types.join()).toContain('"express(): Express"');
  });
});
