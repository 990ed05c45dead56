import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { readCatalog } from "../../bench/catalog/catalog.js";
import { checkAgreement } from "../../bench/harness/measure/agreement.js";
import { describeCost } from "../../site/benchmarks/cost.js";
import { comparisonOf } from "../../site/benchmarks/try-it.js";
import { root } from "../../tooling/repository.js";
import { ratiosOf, resultOf, rowOf } from "./results.js";

describe("the sentence on a utility's cost", () => {
  it("gives the ratio and the extra time of an item at the typical size, then a loop and a pipe", () => {
    const row = rowOf({ native: 2, loop: 4 }, 100);
    const typical = { ...row, forms: { pipe: ratiosOf({ native: 5, loop: 10 }) } };
    const result = resultOf([rowOf({ native: 9 }, 10), typical], { unit: "item" });
    expect(describeCost("sumBy", result)).toBe(
      "With 100 items, `sumBy` takes 2.00 times as long as the native code: 5.00 ns more an item, " +
        "or a millisecond for every 200,000 items. " +
        "It takes 4.00 times as long as a hand-written loop. " +
        "As a pipe's only step, it takes 5.00 times as long as the native code.",
    );
  });

  it.each([
    [
      { native: 2 },
      "2.00 times as long as the native code: 50.0 ns more a call, which is nothing beside a request.",
    ],
    [{ native: 1, loop: 1 }, "about as long as the native code: 100 ns a call."],
    [{ native: 0.5 }, "0.50 times as long as the native code: 100 ns less a call."],
    [{ loop: 1 }, "about as long as a hand-written loop: 100 ns a call."],
  ])("words the ratios %o", (ratios, words) => {
    const result = resultOf([rowOf(ratios)], { id: "async/task/retry", unit: "call" });
    expect(describeCost("Task.retry", result)).toBe(`\`Task.retry\` takes ${words}`);
  });
});

describe("a case as a program for the playground", () => {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const scratch = mkdtempSync(join(root, ".cache", "try-it-"));
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  it("runs alone, and its two sides agree", { timeout: 300_000 }, async () => {
    const programs = readCatalog().flatMap((entry) => {
      const code = entry.needs ? undefined : comparisonOf(entry);
      return code ? [[entry.id, code] as const] : [];
    });
    expect(programs.length).toBeGreaterThan(400);
    const failures: string[] = [];
    for (const [at, [id, code]] of programs.entries()) {
      const file = join(scratch, `${at}.ts`);
      writeFileSync(file, code);
      await import(file)
        .then(({ sizes, input, comparable, ...contenders }) =>
          checkAgreement({ sizes: sizes.slice(0, 1), input, comparable, contenders }),
        )
        .catch((error) => failures.push(`${id}: ${error}`));
    }
    expect(failures).toEqual([]);
  });
});
