import { readFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { formatsOf } from "../../../lib/adapters/dbos/format.js";
import type { Job } from "../../../lib/adapters/dbos/job.js";
import { replay } from "../../../lib/adapters/dbos/replay.js";
import { opener } from "../../../lib/adapters/dbos/stored.js";
import { Refused, sample } from "./sample.js";

interface StoredRun {
  input: string;
  steps: [name: string, output: string][];
  output: string;
}

const stored: Record<string, StoredRun> = JSON.parse(
  readFileSync(new URL("format-1.json", import.meta.url), "utf8"),
);
const open = opener([Refused]);

const report = {
  status: "failed",
  error: expect.any(Refused),
  context: { cents: 400n, day: new Date(0), lines: [{ hold: "h1" }] },
  steps: [
    { undo: "ok" },
    { name: "lines" },
    { name: "0" },
    { undo: "ok" },
    { error: { code: 51 } },
  ],
};

it("opens a report of format 1", () => {
  expect(open(stored["sample/7"]!.output)).toMatchObject(report);
});

it("replays a run and a branch of format 1", async () => {
  const checkpointsOf = ({ steps }: StoredRun) =>
    steps.map(([name, text], functionID) => ({ name, text, functionID, childWorkflowID: null }));
  const called = vi.fn();
  const history = {
    workflow: sample(called) as never,
    format: formatsOf("test")[0]!,
    job: open<Job>(stored["sample/7"]!.input),
    checkpoints: new Map(Object.entries(stored).map(([id, run]) => [id, checkpointsOf(run)])),
  };
  const { tracker, misfit } = await replay(history, open);
  expect(tracker.snapshot().steps).toMatchObject(report.steps);
  expect([misfit, called.mock.calls]).toEqual([undefined, []]);
});

it("refuses a later format", () => {
  const later = stored["sample/7"]!.output.replace('"version":1', '"version":4');
  expect(() => open(later)).toThrow(
    "durable: the stored format's version must be 1, 2 or 3, got 4",
  );
});
