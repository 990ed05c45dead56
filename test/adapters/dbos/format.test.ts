import { readFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { formatsOf } from "../../../lib/adapters/dbos/format.js";
import type { Host } from "../../../lib/adapters/dbos/host.js";
import { register } from "../../../lib/adapters/dbos/register.js";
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

/** Replays one stored DBOS workflow, and checks that each call finds its checkpoint in place. */
async function replay(id: string, name: string) {
  const steps = [...stored[id]!.steps];
  const registered = new Map<string, (input: string) => Promise<string>>();
  const DBOS = {
    registerWorkflow: (fn: never, config: { name: string }) =>
      registered.set(config.name, fn).get(config.name),
    withNextWorkflowID: (child: string) => stored[child]!.output,
    runStep(_: unknown, config: { name: string }) {
      const [expected, output] = steps.shift()!;
      expect(config.name).toBe(expected);
      return output;
    },
  };
  const called = vi.fn();
  register(
    { DBOS, open, observers: {}, functions: [], running: new Set() } as unknown as Host,
    sample(called) as never,
    formatsOf("test")[0]!,
  );
  const output = await registered.get(name)!(stored[id]!.input);
  expect([steps, called.mock.calls]).toEqual([[], []]);
  return open(output);
}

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
  expect(await replay("sample/7", "sample")).toMatchObject(report);
  expect(await replay("sample/7/lines/0", "sample#branch")).toMatchObject({
    added: { hold: "h1" },
  });
});

it("refuses a later format", () => {
  const later = stored["sample/7"]!.output.replace('"version":1', '"version":3');
  expect(() => open(later)).toThrow("durable: the stored format's version must be 1 or 2, got 3");
});
