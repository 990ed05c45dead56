import { describe, expect, it } from "vitest";
import { scrollsSideways, seriousFindings } from "./accessibility.js";
import { openPlayground, pathWith, playgroundOn } from "./playground.js";
import { describeInBrowsers, open, urlOf } from "./setup.js";

const PHONE = { width: 375, height: 740 };

describeInBrowsers("running code in the playground", () => {
  it("shows stated values and printed lines, with imports and top-level await", async () => {
    const { page, press } = await openPlayground(`import { chunk, sum } from "millrace";
import * as Task from "millrace/task";
const total: string = sum([1, 2]) // => a type error, and a wrong value
await Task.ok(new Map([[1, 2n]]))(); // =>
chunk([1], 0); // => throws RangeError
console.log("once"); // => "once"
const { a = 1 } = {}; // => 1
[7].map((n) => {
  n + 1; // => 8
}).length; // => 1
console.warn("%d left", 2);
setTimeout(() => console.log("<img src=x> later"), 30);`);
    expect(await press("Run")).toEqual([
      "3",
      "{ ok: true, value: Map(1) { 1 => 2n } }",
      "throws RangeError: chunk: size must be at least 1, got 0",
      "'once'",
      "{ a: 1 }",
      "8",
      "1",
      "2 left",
      "<img src=x> later",
    ]);
    expect(await page.locator(".output small").first().innerText()).toBe("3: total");
    expect(await page.locator(".output img").count()).toBe(0);
  });

  it("bounds the output of an endless loop, stops it, and runs again", async () => {
    const { page, button, editor, lines, press } = await openPlayground("for (;;) console.log(1);");
    await button("Run").click();
    await page.getByText("The rest is left out.").waitFor();
    const [runner] = page.workers().filter((worker) => worker.url().startsWith("blob:"));
    const closed = new Promise((resolve) => runner!.once("close", resolve));
    expect(await press("Stop")).toHaveLength(1001);
    await closed;

    await editor.fill('console.log("x".repeat(1e7))');
    await press("Run");
    expect((await lines()).map((line) => line.length)).toEqual([20_000]);
  });

  it("keeps the code from the page and from its origin's storage", async () => {
    const { press } = await openPlayground(`origin; // =>
[typeof document, typeof parent, typeof localStorage].join(); // =>
indexedDB.open("site"); // => throws`);
    expect(await press("Run")).toEqual([
      "'null'",
      "'undefined,undefined,undefined'",
      expect.stringMatching(/^throws SecurityError/),
    ]);
  });

  it("lets fetch read a data: URL, and not even the site's own files", async () => {
    const { page, press } = await openPlayground(`await (await fetch("data:,tea")).text(); // =>
await fetch("${urlOf("/llms.txt")}", { mode: "no-cors" }); // => throws`);
    // Both browsers report the refusal as an error.
    page.context().removeAllListeners("console").removeAllListeners("weberror");
    expect(await press("Run")).toEqual(["'tea'", expect.stringMatching(/^throws TypeError/)]);
  });
});

// Firefox reports an unhandled rejection only after the run has been called finished.
describe("errors in the playground", () => {
  it("shows every kind of error", async () => {
    const { editor, press, status } = await openPlayground("");
    const errors = {
      'throw new RangeError("no")': "Uncaught RangeError: no",
      'Promise.reject(new Error("lost"))': "Unhandled rejection: Error: lost",
      "setTimeout(() => { throw 7 }, 5)": "Uncaught 7",
      "1;\nconst = 2": "SyntaxError: line 2: Variable declaration expected.",
      'import "node:fs"': 'The playground cannot import "node:fs". It has millrace, ',
    };
    for (const [code, message] of Object.entries(errors)) {
      await editor.fill(code);
      expect(await press("Run")).toEqual([expect.stringContaining(message)]);
      expect(await status.innerText()).toBe("Failed.");
    }
  });
});

describeInBrowsers("a link to the playground", () => {
  it("leads from an example to its code, and only then loads the editor", async () => {
    const page = await open("/reference/sumBy/");
    const example = await page.locator(".code code").first().textContent();
    const loaded = await page.evaluate(() => performance.getEntries().map(({ name }) => name));
    expect(loaded.join()).not.toContain("playground-assets");
    await page.getByRole("link", { name: "Open in playground" }).first().click();
    expect(await (await playgroundOn(page)).code()).toBe(`${example}\n`);
  });

  it("shares the code, and runs nothing until Run is pressed", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const author = await openPlayground(undefined, { permissions });
    await author.editor.fill('console.log("thé 🍵")');
    await author.button("Share").click();
    await author.page.getByText("Link copied.").waitFor();
    const link = await author.page.evaluate(() => navigator.clipboard.readText());

    const reader = await playgroundOn(await open(link.replace(urlOf(""), "")));
    await reader.page.getByText("No type errors.").waitFor();
    expect(await reader.lines()).toEqual([]);
    expect(reader.page.frames()).toHaveLength(1);
    expect(await reader.press("Run")).toEqual(["thé 🍵"]);
  });

  it("says so if it is damaged, and leaves the editor as it was", async () => {
    const { page, code, lines } = await openPlayground();
    const whole = pathWith("console.log(12345)");
    const altered = whole.slice(0, -3) + (whole.at(-3) === "A" ? "B" : "A") + whole.slice(-2);
    for (const path of [whole.slice(0, -6), altered, `${whole}%!`, pathWith("1".repeat(1e6))]) {
      await page.goto(urlOf(pathWith("// kept")));
      await page.getByText("Nothing runs until you press Run.").waitFor();
      await page.goto(urlOf(path));
      await page.getByText("The link is damaged.").waitFor();
      expect(await lines()).toEqual([expect.stringContaining("could not be loaded")]);
      expect(await code()).toBe("// kept");
    }
  });
});

describeInBrowsers("the playground's editor", () => {
  it("knows Millrace's types: errors, hover and completion", async () => {
    const { page, editor } = await openPlayground(`import { Result, sumBy } from "millrace";
const total: string = sumBy([{ cents: 1 }], (line) => line.cents);
`);
    await page.getByText("1 error. Line 2: Type 'number' is not assignable").waitFor();
    expect(await page.locator(".cm-lintRange-error").innerText()).toBe("total");

    await editor.getByText("sumBy", { exact: true }).last().hover();
    expect(await page.locator(".description").innerText()).toMatch(/^sumBy<.*cents: number.*\n\w/s);

    await editor.press("Control+End");
    await editor.pressSequentially("Result.mapE");
    await page.getByRole("option", { name: "mapError", exact: true }).click();
    expect(await page.locator(".cm-line").last().innerText()).toBe("Result.mapError");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Control+i");
    await page.locator(".cm-tooltip-hover .description", { hasText: "mapError<" }).waitFor();
  });

  it("works by keyboard, and lets Tab leave", async () => {
    const { page, button, editor, ended } = await openPlayground();
    await button("Run").press("Enter");
    expect(await ended()).toContain("2 sent, 65 earned");
    for (let stop = 0; stop < 5; stop++) await page.keyboard.press("Tab");
    expect(await editor.and(page.locator(":focus")).count()).toBe(1);
    await page.keyboard.press("Control+a");
    await page.keyboard.type("6 * 7; // =>");
    await page.keyboard.press("Control+Enter");
    expect(await ended()).toEqual(["42"]);
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Output");
  });

  it.for([
    { name: "light and wide", options: { colorScheme: "light" } },
    { name: "dark, on a phone", options: { colorScheme: "dark", viewport: PHONE } },
  ] as const)("fits, and has no serious axe finding: $name", async ({ options }) => {
    const code = `"${"long".repeat(60)}"; // =>\nconsole.warn(1);\nmissing();`;
    const { page, press } = await openPlayground(code, options);
    expect(await press("Run")).toHaveLength(3);
    await page.getByText("1 error.").waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
  });
});

describeInBrowsers("comparing two functions in the playground", () => {
  it("times the example, under its own names", async () => {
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

  it("times nothing that is unequal or incomplete, and can be stopped", async () => {
    const { button, editor, press, status } = await openPlayground("");
    const refusals = {
      "export const a = () => 1, b = async () => 2": "a and b return different results.",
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
});
