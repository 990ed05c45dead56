import { expect, it } from "vitest";
import { openPlayground } from "./playground.js";
import { describeInBrowsers } from "./setup.js";

describeInBrowsers("comparing two functions in the playground", () => {
  it("times the example, under its own names", { timeout: 180_000 }, async () => {
    const { page, press, status } = await openPlayground();
    await page.getByRole("link", { name: "Load an example of a comparison" }).click();
    await page.getByText("Nothing runs until you press Run.").waitFor();
    await press("Compare");
    expect(await status.innerText()).toBe("Finished. Both return equal results.");
    const rows = await page.locator(".output [scope=row]").allTextContents();
    expect(rows).toEqual(["piped", "chained", "piped", "chained"]);
    // Three items against ten thousand: no noise closes that gap.
    expect(await page.locator(".output .ratio b").last().innerText()).toMatch(/^0\.[01]/);
    expect(await page.locator(".output thead").innerText()).toContain("piped's time");
  });

  it("times nothing that is incomplete, and can be stopped", async () => {
    const { button, editor, press, status } = await openPlayground("");
    const refusals = {
      "export const a = () => 1, b = () => {}": "b returns nothing to compare.",
      "export const a = () => 1": "exactly two exported functions, and found 1.",
      "export const a = () => 1, b = a, sizes = []": "one to five whole numbers.",
    };
    for (const [code, message] of Object.entries(refusals)) {
      await editor.fill(code);
      expect(await press("Compare")).toEqual([expect.stringContaining(message)]);
    }
    await editor.fill("export const a = () => { for (;;); }, b = a");
    await button("Compare").click();
    await press("Stop");
    expect(await status.innerText()).toBe("Stopped.");
  });

  it("gives each call its own input if a function changes it", { timeout: 180_000 }, async () => {
    const { page, press, status } =
      await openPlayground(`export const input = (size: number) => Float64Array.from({ length: size }, Math.random);
export const copy = (x: Float64Array) => x.toSorted();
export function inPlace(x: Float64Array) {
  if (x.every((n, at) => at === 0 || x[at - 1]! <= n)) throw new Error("sorted already");
  x.sort();
}`);
    await press("Compare");
    expect(await status.innerText()).toBe("Finished. Both return equal results.");
    expect(await page.locator(".output").innerText()).toMatch(/inPlace.*each call got its own/s);
  });

  it("compares generators by their items", async () => {
    const { press } = await openPlayground(
      "export function* a() { yield 1 }\nexport function* b() { yield 2 }",
    );
    expect((await press("Compare"))[0]).toBe(
      "Nothing was timed: a and b return different results.",
    );
  });

  it("times functions that return nothing on request", { timeout: 180_000 }, async () => {
    const { page, press } = await openPlayground("export const a = () => {}, b = () => {}");
    await press("Compare");
    await press("Time them anyway");
    expect(await page.locator(".output [scope=row]").allTextContents()).toEqual(["a", "b"]);
  });

  it("shows results that differ, and times them on request", { timeout: 180_000 }, async () => {
    const { page, press, status } = await openPlayground(`const list = (last: number) =>
  Array.from({ length: 200 }, (_, n) => ({ n: n < 199 ? 0 : last }));
export const one = () => list(1);
export async function two() { return list(2); }`);
    expect(await press("Compare")).toEqual([
      "Nothing was timed: one and two return different results.",
      expect.stringContaining("100 more items"),
      expect.stringContaining("100 more items"),
      "1",
      "2",
    ]);
    expect(await page.locator(".output small").last().innerText()).toBe("two returns, at [199].n");
    await press("Time them anyway");
    expect(await status.innerText()).toBe("Finished. Their results were not compared.");
    expect(await page.locator(".output [scope=row]").allTextContents()).toEqual(["one", "two"]);
  });

  it("names the function that throws", async () => {
    const { write, press } = await openPlayground("");
    const throws = {
      'export const a = () => 1;\nexport const b = () => { throw new RangeError("no") };':
        "Nothing was timed: b throws: RangeError: no\n    at b (line 2)",
      'let n = 0;\nexport const a = () => 1, b = () => { if (n++) throw new Error("no"); return 1 };':
        "b throws when it is called again: no",
    };
    for (const [code, message] of Object.entries(throws)) {
      await write(code);
      expect(await press("Compare")).toEqual([message]);
    }
  });
});
