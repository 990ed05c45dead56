import { writeFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { describe, expect, it } from "vitest";
import { comparison } from "../../bench/harness/report/compare.js";
import { markdownReport } from "../../bench/harness/report/pull-request.js";
import type { CaseResult } from "../../bench/harness/result.js";
import { readResults } from "../../bench/harness/saved.js";
import { scratchFolder } from "../package/consumer.js";
import { ratiosOf, resultOf, rowOf } from "./results.js";

const scratch = scratchFolder();

const before = resultOf([rowOf({ native: 2 })]);
const later = (native: number, fingerprint = { case: "case", all: "new" }) =>
  resultOf([rowOf({ native })], { fingerprint });
const compare = (old: CaseResult, now: CaseResult, budget?: number) =>
  comparison([old], [["sumBy", now]], budget);

describe("--compare", () => {
  it("says how the ratio to native code changed", () => {
    expect(compare(before, later(1)).text).toMatch(/sumBy +10 +Millrace +0\.50×.*now faster/);
  });

  it("does not compare a case whose input changed, though its own text is the same", () => {
    const { text } = compare(before, later(35, { case: "other inputs", all: "new" }));
    expect(text).toContain("not compared: the case changed");
  });

  it("says when the code is the same, or the engine another", () => {
    const machine = { ...before.machine, runtime: "Bun 1.0.0" };
    const { text, breaches } = compare(before, { ...before, machine, sizes: later(9).sizes }, 1.2);
    expect(text).toMatch(/the code is the same.*The file is from Node 20/s);
    expect(breaches).toEqual([]);
  });

  it.each(["utf8", "utf16le"] as const)("reads %s with a byte order mark", (encoding) => {
    const file = join(scratch, "saved.json");
    writeFileSync(file, `\ufeff${JSON.stringify({ cases: [before] })}`, encoding);
    expect(readResults(file)).toEqual([before]);
  });
});

describe("--budget", () => {
  const own = (yardstick: Record<string, number>, spread?: number, id = "total.bench.ts") => {
    const { fingerprint, sourceHash, ...result } = resultOf([
      { ...rowOf({}), yardstick: ratiosOf(yardstick, spread) },
    ]);
    return { ...result, id, own: true as const };
  };
  const breaches = (now: CaseResult) => compare(own({ a: 1, b: 1 }), now, 1.2).breaches;

  it("is broken by each contender that is clearly beyond it, even if all are", () => {
    expect(breaches(own({ a: 2, b: 2 }))).toEqual([
      expect.stringContaining("a takes 2.00×"),
      expect.stringContaining("b takes 2.00×"),
    ]);
    expect(compare(before, later(3), 1.2).breaches).toHaveLength(1);
  });

  it("is kept when one gets faster, stays within it, or is not clearly beyond it", () => {
    expect(breaches(own({ a: 0.2, b: 1.15 }))).toEqual([]);
    expect(breaches(own({ a: 1.3, b: 1 }, 1.2))).toEqual([]);
  });

  it("knows a file from another folder, and is broken by one that it cannot compare", () => {
    expect(breaches(own({ a: 1, b: 1 }, 1.01, "../total.bench.ts"))).toEqual([]);
    expect(breaches(own({ a: 1 }, 1.01, "other.ts"))).toEqual([
      expect.stringContaining("was not compared"),
    ]);
  });

  it("is kept by a new file that was found in a folder, also if it has another's name", () => {
    const [old, added] = [own({ a: 1 }), own({ a: 9 }, 1.01, "new/total.bench.ts")];
    const after = [old, added].map((result) => [result.id, result] as const);
    const { text, breaches } = comparison([old], after, 1.2, [added.id]);
    expect(text).toMatch(/new\/total.bench.ts +not compared/);
    expect(breaches).toEqual([]);
    expect(comparison([], after, 1.2, [old.id, added.id]).breaches).toEqual([
      "nothing was compared.",
    ]);
  });

  it("says so when the bench file itself has changed", () => {
    const [old, now] = ["a", "b"].map((fileHash) => ({ ...own({ a: 1 }), fileHash }));
    expect(compare(old!, now!).text).toContain("has changed. If its input has");
    expect(compare(old!, old!).text).not.toContain("has changed");
  });
});

it.each([
  "a|b",
  "a\\|b",
  "<b>*x*</b> `y` __z__",
  "[x](http://a.b) ![y] &amp; ~~z~~ #1 $a$",
  "a\nb",
])("--markdown keeps the name %j as text", (name) => {
  const row = rowOf({ [name]: 2 });
  const result = resultOf([{ ...row, yardstick: ratiosOf({ [name]: 1 }) }], { own: true });
  const results = [[name, result]] as const;
  const text = markdownReport(results, comparison([result], results), [name]);
  const page = new MarkdownIt({ html: true }).render(text);
  const shown = new MarkdownIt().utils.escapeHtml(name.replace("\n", " "));
  expect(page).toContain(`<td>${shown}</td>\n<td>10</td>\n<td>${shown}</td>\n<td>1.00× (`);
  expect(page).toContain(`<h3>${shown}</h3>`);
  expect(page).toContain(
    `<td>millrace ÷ ${shown} = 2.00× (1.98–2.02)</td>\n<td>millrace slower</td>`,
  );
  expect(page).toContain(`</strong> ${shown}</li>`);
});
