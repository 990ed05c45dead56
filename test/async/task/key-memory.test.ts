import { expect, it } from "vitest";
import { keyMemoryRows, measureKeyMemory } from "../../../bench/studies/key-memory.js";

it("the memory benchmark of perKey serves every key, and reports what was in memory", async () => {
  const result = await measureKeyMemory([2_000]);
  const [run] = result.runs;
  expect(run!.keys).toBe(2_000);
  expect(run!.peakKeys).toBeGreaterThan(0);
  expect(keyMemoryRows(result)[1]!.join(" ")).toMatch(/^2,000 .* [1-9][\d.]* MB$/);
});
