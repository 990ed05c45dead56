import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { comparison } from "../../bench/harness/report/compare.js";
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
    expect(compare(before, later(1)).text).toMatch(/sumBy +10 +0\.50×.*Millrace: now faster/);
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
});
