import { expect, it } from "vitest";
import { allowErrors, openPlayground, pathWith, playgroundOn, soon } from "./playground.js";
import { describeInBrowsers, open, urlOf } from "./setup.js";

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
    allowErrors(page);
    expect(await press("Run")).toEqual(["'tea'", expect.stringMatching(/^throws TypeError/)]);
  });
});

describeInBrowsers("the playground's output", () => {
  it("prints promises as they were at that moment, and the platform's objects", async () => {
    const { press } = await openPlayground(`let settle = (_: number) => {};
const state = { n: 1, later: new Promise<number>((resolve) => (settle = resolve)) };
console.log(state);
state.n = 2;
settle(3);
state; // =>
Promise.resolve([Promise.resolve("in")]); // =>
Promise.reject(new RangeError("no")); // =>
new Headers({ Accept: "text/html" }); // =>
[new URLSearchParams("a=1&a=2")]; // =>
new Response("", { status: 404, headers: { "content-type": "a/b" } }).status; // =>
new Blob(["tea"]); // =>
new Map([[1, 2]]).keys(); // =>
const loop: Error = new Error("again");
loop.cause = loop;
console.log(loop);`);
    expect(await press("Run")).toEqual([
      "{ n: 1, later: Promise { <pending> } }",
      "{ n: 2, later: Promise { 3 } }",
      "Promise { [ Promise { 'in' } ] }",
      "Promise { <rejected> [RangeError: no] }",
      "Headers { 'accept' => 'text/html' }",
      "[ URLSearchParams { 'a' => '1', 'a' => '2' } ]",
      "404",
      "Blob { size: 3, type: '' }",
      "[Map Iterator] { <items unknown> }",
      expect.stringMatching(/^\[Error: again\] \{\s+cause: \[Error: again\]/),
    ]);
  });

  it("does not hide the rejection of a promise that it printed", async () => {
    const { press } = await openPlayground(
      'console.log(new Promise((_, reject) => setTimeout(() => reject(new Error("late")))));',
    );
    expect(await press("Run")).toEqual([
      "Promise { <pending> }",
      "A printed promise rejects: Error: late\n    at line 1",
    ]);
  });

  it("follows its end, until the reader scrolls away", async () => {
    const { page, button, lines } = await openPlayground(
      "for (let n = 0; n < 100; n++) console.log(n);\nsetInterval(() => console.log(0), 200);",
    );
    const output = page.getByRole("log");
    await button("Run").click();
    await soon(lines).toContain("99");
    await soon(() =>
      output.evaluate((pane) => pane.scrollHeight - pane.scrollTop - pane.clientHeight),
    ).toBeLessThan(2);

    // Two frames let a scroll that is already planned pass.
    await output.evaluate(async (pane) => {
      for (let frame = 0; frame < 2; frame++) {
        pane.scrollTop = 0;
        await new Promise(requestAnimationFrame);
      }
      pane.scrollTop = 0;
    });
    const { length } = await lines();
    await soon(async () => (await lines()).length).toBeGreaterThan(length + 2);
    expect(await output.evaluate((pane) => pane.scrollTop)).toBe(0);
  });
});

describeInBrowsers("errors in the playground", () => {
  it("shows every kind of error, with its line", { timeout: 180_000 }, async () => {
    const { page, write, lines, press, status } = await openPlayground("");
    // Firefox logs an unhandled rejection even if the page has dealt with it.
    allowErrors(page);
    const errors = {
      '1;\nthrow new RangeError("no")': "Uncaught RangeError: no\n    at line 2",
      'Promise.reject(new Error("lost"))': "Unhandled rejection: Error: lost\n    at line 1",
      "setTimeout(() => { throw 7 }, 5)": "Uncaught 7",
      '1;\n\nthrow "text"': "Uncaught 'text'\n    at line 3",
      "1;\nconst = 2": "SyntaxError: line 2: Variable declaration expected.",
      'import "node:fs"': 'The playground cannot import "node:fs". It has millrace, ',
    };
    for (const [code, message] of Object.entries(errors)) {
      await write(code);
      await press("Run");
      await soon(lines).toEqual([expect.stringContaining(message)]);
      expect(await status.innerText()).toBe("Failed.");
    }
  });

  it("gives the editor's lines, the reader's functions and a tagged error's fields", async () => {
    const { press } = await openPlayground(`import {
  map,
  pipe,
  TaggedError,
} from "millrace";
interface Order {
  id: number;
}
class NotFound extends TaggedError("NotFound")<Order> {}
console.log(
  1,
); // => 1
function find(id: number) {
  throw new NotFound({ id, message: "No such order" });
}
pipe(
  [7],
  map((id) => find(id)),
);`);
    const [, error] = await press("Run");
    expect(error!.split("\n    at ")).toEqual([
      "Uncaught NotFound: No such order { id: 7 }",
      "find (line 14)",
      "line 18",
      "line 16",
    ]);
  });

  it("uses the reader's names for imports and exports", async () => {
    const { editor, press } = await openPlayground("");
    const errors = {
      'import { Result } from "millrace";\nResult.nope();': "Result.nope",
      'mine();\nimport { nope as mine } from "millrace";': "mine",
      'import * as T from "millrace/task";\nT.nope();': "T.nope",
      "export const shop: any = {};\nshop.open();": "shop.open",
    };
    for (const [code, name] of Object.entries(errors)) {
      await editor.fill(code);
      const [error] = await press("Run");
      expect(error!.split("\n")[0]).toBe(`Uncaught TypeError: ${name} is not a function`);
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
