import { expect, it } from "vitest";
import { openPlayground, pathWith, playgroundOn, soon } from "./playground.js";
import { describeInBrowsers, urlOf } from "./setup.js";

describeInBrowsers("work in the playground", () => {
  it("outlasts a reload straight after typing, and a visit to another page", async () => {
    const { page, editor, code } = await openPlayground("// shared");
    await editor.fill("// mine");
    await page.reload();
    await soon(code).toBe("// mine");

    await editor.fill("// mine, edited");
    await page.getByRole("link", { name: "Reference", exact: true }).first().click();
    await page.waitForURL(urlOf("/reference/"));
    await page.getByRole("link", { name: "Playground", exact: true }).first().click();
    await soon(code).toBe("// mine, edited");
  });

  it("outlasts a jump within the page and then a reload", async () => {
    const { page, editor, code } = await openPlayground("// shared");
    const jumpAndReload = async () => {
      await page.getByRole("link", { name: "Skip to content" }).press("Enter");
      await soon(() => page.evaluate(() => location.hash)).toContain("#code=");
      await page.reload();
    };
    await jumpAndReload();
    await soon(code).toBe("// shared");
    await editor.fill("// mine");
    await jumpAndReload();
    await soon(code).toBe("// mine");
  });

  it("is kept when it is too long for a link", async () => {
    const { page, button, editor, press } = await openPlayground("// shared");
    await editor.fill(`"${"x".repeat(210_000)}".length; // =>`);
    await button("Share").click();
    await page.getByText("This code is too long for a link.").waitFor();
    await page.reload();
    expect(await press("Run")).toEqual(["210000"]);
  });

  it("stays in the menu of drafts when a link's code is edited, or another tab's", async () => {
    const { page, editor, code, write } = await openPlayground();
    await write("// first");
    await editor.pressSequentially("!!");
    await page.goto(urlOf(pathWith("// shared")));
    await soon(code).toBe("// shared");
    await editor.fill("// second");

    const tab = await page.context().newPage();
    await tab.goto(urlOf("/playground/"));
    const other = await playgroundOn(tab);
    expect(await other.code()).toBe("// second");
    await other.editor.fill("// second, there");
    await page.bringToFront();
    const menu = page.getByRole("combobox", { name: "Drafts" });
    await soon(() => menu.textContent()).toContain("there");
    await editor.fill("// second, here");

    const titles = await menu.locator("option").allTextContents();
    expect(titles.map((title) => title.split(" (")[0])).toEqual([
      "Drafts",
      "Draft: // second, here",
      "Draft: // second, there",
      "Draft: // first!!",
      "The first example",
    ]);
    await menu.selectOption({ index: 3 });
    expect(await code()).toBe("// first!!");
  });

  it("stays in the menu when another program is typed over it, or New is pressed", async () => {
    const { page, write } = await openPlayground();
    await write("// the first program");

    const tab = await page.context().newPage();
    await tab.goto(urlOf("/playground/"));
    const { editor, button, code } = await playgroundOn(tab);
    await editor.press("Control+a");
    await editor.pressSequentially("// another");
    await button("New").click();
    expect(await code()).toBe("");
    await tab.keyboard.type("// a third");

    const titles = await tab.locator(".drafts option").allTextContents();
    expect(titles.map((title) => title.split(" (")[0]).slice(1, -1)).toEqual([
      "Draft: // a third",
      "Draft: // another",
      "Draft: // the first program",
    ]);
  });

  it("comes with a warning while the browser cannot keep it", async () => {
    const { page, editor, press } = await openPlayground();
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
    await editor.fill("1; // =>");
    await page.getByRole("alert").getByText("cannot keep your draft").waitFor();
    expect(await press("Run")).toEqual(["1"]);
  });
});
