import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { allowErrors, openPlayground, pathWith, playgroundOn, soon } from "./playground.js";
import { describeInBrowsers, open, urlOf, withheld } from "./setup.js";

const DIED = "The sandbox stopped answering. Most likely, the code ran out of memory.";

describeInBrowsers("a run in the playground that cannot end", (browser) => {
  // Firefox sets a worker no limit, so there this program would take all of the machine's memory.
  if (browser === "Chromium") {
    it("says that memory ran out, and the next one works", { timeout: 240_000 }, async () => {
      const { page, button } = await openPlayground(
        "const a = []; while (true) a.push(new Array(100000).fill(0));",
      );
      // Playwright gives up on a page when one of its frames crashes, so this goes around it.
      const session = await page.context().newCDPSession(page);
      const evaluate = async (expression: string) =>
        (await session.send("Runtime.evaluate", { expression })).result.value;
      const text = (part: string) => () => evaluate(`document.querySelector("${part}").innerText`);
      await button("Run").click();
      await expect.poll(text(".output"), { timeout: 170_000 }).toBe(DIED);

      await evaluate(`location.href = "${urlOf(pathWith("console.log(1 + 1);"))}"`);
      await soon(text(".status")).toContain("Loaded.");
      await evaluate('document.querySelector(".start").click()');
      await soon(text(".output")).toBe("2");
    });
  }

  it.for(["Run", "Compare"])("says that the sandbox died during %s", async (name) => {
    const { page, button, editor, ended, press } = await openPlayground("for (;;);");
    await page.evaluate(() => {
      // Once the frame has started, its document goes, and with it the workers.
      const empty = ({ target }: Event) => {
        if (!(target instanceof HTMLIFrameElement)) return;
        document.removeEventListener("load", empty, true);
        setTimeout(() => target.setAttribute("srcdoc", ""), 2000);
      };
      document.addEventListener("load", empty, true);
    });
    await button(name).click();
    expect(await ended()).toEqual([DIED]);
    await editor.fill("1 + 1; // =>");
    expect(await press("Run")).toEqual(["2"]);
  });

  it("does not take busy code for dead", async () => {
    const { press } = await openPlayground(
      'for (const end = Date.now() + 8000; Date.now() < end; );\nawait 0;\nconsole.log("done");',
    );
    expect(await press("Run")).toEqual(["done"]);
  });

  it("says that it awaits what nothing will settle, and ends at close()", async () => {
    const { button, editor, lines, press } = await openPlayground("await new Promise(() => {});");
    await button("Run").click();
    await soon(lines).toEqual([expect.stringContaining("no timer is left")]);
    await editor.fill("console.log(1); close();");
    expect(await press("Run")).toEqual(["1"]);
  });
});

/** Opens the playground while the server refuses one of its files. */
async function openWithout(file: string): Promise<Page> {
  const page = await open("/404.html");
  allowErrors(page);
  page.context().removeAllListeners("response");
  withheld.add(`/playground-assets/${file}`);
  await page.goto(urlOf(pathWith("1 + 1; // =>")));
  return page;
}

describeInBrowsers("a file of the playground that does not load", () => {
  it.for(["language.js", "project.json"])(
    "leaves types unchecked until a retry: %s",
    async (file) => {
      const { page, button } = await playgroundOn(await openWithout(file));
      await page.getByText(/Types cannot be checked\. .* did not load/).waitFor();
      withheld.clear();
      await button("Try again").click();
      await page.getByText("No type errors.").waitFor();
      expect(await button("Try again").count()).toBe(0);
    },
  );

  it.for(["language.js", "runner.js"])("fails a run until a retry: %s", async (file) => {
    const { page, ended, press } = await playgroundOn(await openWithout(file));
    expect(await press("Run")).toEqual([expect.stringContaining("did not load")]);
    withheld.clear();
    await page.getByRole("log").getByRole("button", { name: "Try again" }).click();
    expect(await ended()).toEqual(["2"]);
  });

  it("offers a reload if it is the page's own script", async () => {
    const page = await openWithout("page.js");
    await page.getByText("The playground did not load.").waitFor();
    withheld.clear();
    await page.getByRole("button", { name: "Try again" }).click();
    expect(await (await playgroundOn(page)).press("Run")).toEqual(["2"]);
  });
});
