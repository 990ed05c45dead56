import { expect, it } from "vitest";
import { scrollsSideways, seriousFindings } from "./accessibility.js";
import { openPlayground, soon } from "./playground.js";
import { describeInBrowsers } from "./setup.js";

const PHONE = { width: 375, height: 740 };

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
    // A pointer that rests in the editor would ask for a tooltip of its own.
    await page.mouse.move(0, 0);
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Control+i");
    await page.locator(".cm-tooltip-hover .description", { hasText: "mapError<" }).waitFor();
  });

  it("agrees with Run about what the platform has", async () => {
    const { page, press, write } = await openPlayground(`crypto.randomUUID().length; // =>
Object.groupBy([1], String); // =>
new Set([1]).union(new Set([2])).size; // =>`);
    await page.getByText("No type errors.").waitFor();
    expect(await press("Run")).toEqual(["36", expect.stringContaining("'1': [ 1 ]"), "2"]);
    await write("crypto.subtle;");
    await page.getByText("Property 'subtle' does not exist").waitFor();
  });

  it("shows every type error whole, also on a phone", async () => {
    const code = "const a: { n: number }[] = [] as { n: string }[];\nmissing;";
    const { page } = await openPlayground(code, { viewport: PHONE });
    const report = page.locator(".problems", { hasText: "2 errors." });
    expect(await report.innerText()).toMatch(
      /Type 'string' is not assignable to type 'number'\.\nLine 2: Cannot find name 'missing'/,
    );
    expect(await report.evaluate((line) => line.scrollWidth - line.clientWidth)).toBe(0);
  });

  it("works by keyboard, and lets Tab leave", async () => {
    const { page, button, editor, ended } = await openPlayground();
    await button("Run").press("Enter");
    expect(await ended()).toContain("2 sent, 65 earned");
    for (let stop = 0; stop < 7; stop++) await page.keyboard.press("Tab");
    expect(await editor.and(page.locator(":focus")).count()).toBe(1);
    await page.keyboard.press("Control+a");
    await page.keyboard.type("6 * 7; // =>");
    await page.keyboard.press("Control+Enter");
    expect(await ended()).toEqual(["42"]);
    await page.getByText("No type errors.").waitFor();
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

/** An editor whose types have loaded. In the code that it is given, `|` is the cursor. */
async function completing() {
  const { page, write, code } = await openPlayground("");
  await page.getByText("No type errors.").waitFor({ timeout: 55_000 });
  const type = async (text: string, keys: string) => {
    await write(text.replace("|", ""));
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+End");
    for (const _ of text.split("|")[1]!) await page.keyboard.press("ArrowLeft");
    await (keys ? page.keyboard.type(keys) : page.keyboard.press("Control+Space"));
  };
  /** Presses Enter once `first` heads the list, and the editor has begun to listen to Enter. */
  const enter = async (first: string) => {
    const list = page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)");
    await soon(() => list.locator("[aria-selected] .cm-completionLabel").allTextContents()).toEqual(
      [first],
    );
    await page.waitForTimeout(150);
    await page.keyboard.press("Enter");
    return code();
  };
  return { page, code, type, enter };
}

describeInBrowsers("completion in the playground", () => {
  it("replaces the whole name or string, and nothing else", { timeout: 180_000 }, async () => {
    const { type, enter } = await completing();
    const head = 'const u = { name: "", größe: 1 }, orders = [1], summary = 1;\n';
    const grouping = (key: string) =>
      `import { groupByProp, pipe } from "millrace"; pipe([u], groupByProp("${key}"));`;
    const cases = [
      ["u.n|mae", "", "name", "u.name"],
      ["u.|", "grö", "größe", "u.größe"],
      ['import "millrace/|";', "rea", "millrace/reader", 'import "millrace/reader";'],
      ['import "millrace/rea|dr";', "", "millrace/reader", 'import "millrace/reader";'],
      ['const k: "a-b c" = "a-|";', "b", "a-b c", 'const k: "a-b c" = "a-b c";'],
      [grouping("|"), "nam", "name", grouping("name")],
      ["|orders", "summa", "summary", "summaryorders"],
      ["|", "orders", "orders", "orders\n"],
    ] as const;
    for (const [before, keys, first, after] of cases) {
      await type(head + before, keys);
      expect(await enter(first)).toBe(head + after);
    }
  });

  it("suggests nothing for a number, a comment or a loose match", async () => {
    const { page, code, type } = await completing();
    for (const keys of ["const size = 64", "const half = 1.", "// sum", "const a = flt"]) {
      await type("|", keys);
      // The check is asked for after the suggestions, so they have come when its answer has.
      await page.locator(".problems").evaluate((line) => line.replaceChildren());
      await page.locator(".problems:not(:empty)").waitFor();
      await page.waitForTimeout(150);
      await page.keyboard.press("Enter");
      expect(await code()).toBe(`${keys}\n`);
    }
  });

  it("offers Millrace's names, and imports them", { timeout: 180_000 }, async () => {
    const { type, enter } = await completing();
    const from = (names: string, module = "millrace") => `import ${names} from "${module}";\n`;
    const cases = [
      ["|", "uniq", "unique", `${from("{ unique }")}unique`],
      ["|", "sumB", "sumBy", `${from("{ sumBy }")}sumBy`],
      [`${from("{ pipe }")}|`, "Strea", "Stream", `${from("{ pipe, Stream }")}Stream`],
      [`${from("{\n  pipe,\n}")}|`, "sumB", "sumBy", `${from("{\n  pipe,\n  sumBy,\n}")}sumBy`],
      [`${from("{ sumBy }")}|`, "sumB", "sumBy", `${from("{ sumBy }")}sumBy`],
      [
        `${from("type { Step }")}|`,
        "sumB",
        "sumBy",
        `${from("{ sumBy }")}${from("type { Step }")}sumBy`,
      ],
      [
        "let a: |",
        "NonEmptyA",
        "NonEmptyArray",
        `${from("{ type NonEmptyArray }")}let a: NonEmptyArray`,
      ],
      ["|", "compil", "compile", `${from("{ compile }", "millrace/jit")}compile`],
    ] as const;
    for (const [before, keys, first, after] of cases) {
      await type(before, keys);
      expect(await enter(first)).toBe(after);
    }
  });
});
