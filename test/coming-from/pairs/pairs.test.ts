import { beforeEach, describe, expect, it, vi } from "vitest";
import { checkContrast, checkPair } from "./check.js";
import { typeErrorsOf } from "./compile.js";
import { pairRow, withTables } from "./markdown.js";
import { show } from "./show.js";
import type { Difference, Page, Pair } from "./types.js";

const page: Page = {
  library: "Math",
  theirs: { max: (numbers: number[]) => Math.max(...numbers) },
  inputs: { numbers: ["[1, 3]", "[]"] },
  tables: {},
};
const pair: Pair = { theirs: "max(numbers)", ours: "max(numbers)" };
const empty = { note: "No items.", on: { numbers: "[]" }, fix: "max(numbers) ?? -Infinity" };
const problemsOf = async (changes: Partial<Pair>) =>
  (await checkPair(page, { ...pair, ...changes })).problems;
const problemsWith = (...differences: Difference[]) => problemsOf({ differences });

beforeEach(() => {
  vi.useFakeTimers();
});

describe("a pair", () => {
  it("fails on a difference that its row does not state", async () => {
    expect(await problemsWith()).toEqual([expect.stringContaining("with numbers = []")]);
  });

  it("passes once the row states it, and the row shows both outcomes", async () => {
    const stated = { ...pair, differences: [empty] };
    const { problems, examples } = await checkPair(page, stated);
    expect(problems).toEqual([]);
    expect(pairRow(page, stated, examples)).toEqual([
      "`max(numbers)`",
      "[`max(numbers)`](/reference/max/)",
      "**No items.**<br>With `numbers = []`: Math gives `-Infinity`, and Millrace gives `undefined`.<br>To match: `max(numbers) ?? -Infinity`",
    ]);
  });

  it("fails on a stated difference that does not exist", async () => {
    expect(await problemsWith({ ...empty, on: { numbers: ["[]", "[2]"] } })).toEqual([
      "no difference with numbers = [2]: No items.",
    ]);
    expect(await problemsWith(empty, { note: "Late.", watch: ["ms"], advice: "" })).toEqual([
      "no difference: Late.",
    ]);
    const { problems } = await checkContrast(page, { note: "Less.", code: "max([1])" });
    expect(problems).toEqual(["no difference: Less."]);
  });

  it.each(["max(numbers) ?? 0", "-Infinity"])("fails on the wrong fix %s", async (fix) => {
    expect(await problemsWith({ ...empty, fix })).toEqual([expect.stringContaining(fix)]);
  });

  it("does not agree by being broken on both sides", async () => {
    await expect(problemsOf({ theirs: "mux()", ours: "mux()" })).rejects.toThrow(ReferenceError);
    expect(await problemsOf({ theirs: "max.of()", ours: "max.of()" })).toHaveLength(1);
  });

  it("compares time, changes to an input, and work that never ends", async () => {
    const wait = (ms: number) => `new Promise((resolve) => setTimeout(resolve, ${ms}))`;
    expect(await problemsOf({ theirs: wait(5), ours: wait(9) })).toEqual([]);
    expect(await problemsOf({ theirs: wait(5), ours: wait(9), watch: ["ms"] })).toHaveLength(1);
    expect(await problemsOf({ theirs: wait(5), ours: "new Promise(() => {})" })).toHaveLength(1);
    const popping = { theirs: "numbers.pop()", ours: "last(numbers)" };
    expect(await problemsOf(popping)).toEqual([]);
    expect(await problemsOf({ ...popping, watch: ["numbers"] })).toHaveLength(1);
  });
});

it("finds a form or a fix that does not compile, and a refused one that does", {
  timeout: 120_000,
}, () => {
  expect(
    typeErrorsOf(page, [
      { ...pair, differences: [empty] },
      { ...pair, ours: "take(numbers, [])", refused: true },
      {
        ...pair,
        ours: "prop({ a: 1 }, ...path)",
        types: { path: "string[]" },
        inputs: { path: ["[]"] },
      },
      { ...pair, differences: [{ ...empty, fix: "numbers.max()" }] },
      { ...pair, refused: true },
    ]),
  ).toEqual([
    expect.stringContaining("prop({ a: 1 }, ...path): TS2556"),
    expect.stringContaining("numbers.max(): TS2339"),
    "max(numbers): compiles, but its row says that it does not",
  ]);
});

it("tells apart values that look alike", () => {
  const values = [0, -0, "0", 0n, [undefined], new Array(1), {}, { a: undefined }, new Map(), []];
  expect(new Set(values.map((value) => show(value))).size).toBe(values.length);
});

it("refuses a page whose markers are not its tables", () => {
  const markdown = "<!-- pairs: a -->\nold\n<!-- /pairs -->";
  expect(withTables(markdown, { a: "$&" })).toBe("<!-- pairs: a -->\n\n$&\n\n<!-- /pairs -->");
  expect(() => withTables(markdown, { b: "" })).toThrow("markers for [a], but tables for [b]");
});
