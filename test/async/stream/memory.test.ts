import { expect, it } from "vitest";
import { measureMemory, memoryRows } from "../../../bench/studies/memory.js";

it("the memory benchmark sends every item through, to a consumer slow enough to fill the buffer", async () => {
  const result = await measureMemory([10_000]);
  const [run] = result.runs;
  expect(run).toMatchObject({ items: 10_000, peakReadAhead: expect.closeTo(256, -1) });
  expect(run!.peakLiveBytes).toBeGreaterThan(0);
  expect(result.broadcastRuns).toMatchObject([{ items: 10_000, peakReadAhead: 32 }]);
  expect(memoryRows(result).join("\n")).toMatch(/map .*10,000.* MB.*\n.*broadcast .*10,000.* MB/);
});
