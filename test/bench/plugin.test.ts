import { expect, it } from "vitest";
import { readCatalog } from "../../bench/catalog/catalog.js";

it("shows the pipe as written, and runs what the plugin makes of it", () => {
  const cases = new Map(readCatalog().map((entry) => [entry.id, entry]));
  for (const id of ["data/array/sum-by", "data/array/sort-by", "compose/pipes/pipe"]) {
    const { sources, runnable } = cases.get(id)!;
    expect(sources.plugin).toBe(sources.pipe ?? sources.millrace);
    expect(runnable).toMatch(/plugin: \(\w+\) =>\s+_mr0\(/);
  }
  expect(cases.get("data/guard/is-array")!.sources).not.toHaveProperty("plugin");
});
