import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { LateMessageError, Result, Workflow } from "millrace";
import { expect, it, vi } from "vitest";
import { rowsOf } from "../../async/workflow/support.js";
import { launcher, patiently } from "./launch.js";

// biome-ignore lint/suspicious/noExplicitAny: the steps are chosen at run time
type Untyped = any;

const ROUNDS = 4;
/** Long enough for a wait to leave the process. */
const LONG_MS = 1100;

const leaves = ["step", "step", "refusal", "nap", "sleep", "timeout", "addressed", "open"] as const;
const containers = ["parallel", "each", "loop", "use"] as const;

interface Shape {
  kind: (typeof leaves | typeof containers)[number];
  inside: Shape[];
  concurrency: number;
  recovers: boolean;
}

const shapeAt = (depth: number): fc.Arbitrary<Shape> =>
  fc.record({
    kind: depth ? fc.constantFrom(...containers, "step", "open") : fc.constantFrom(...leaves),
    inside: depth ? fc.array(shapeAt(depth - 1), { minLength: 1, maxLength: 2 }) : fc.constant([]),
    concurrency: fc.integer({ min: 1, max: 2 }),
    recovers: fc.constantFrom(false, false, true),
  });

/** A workflow's shape, and the moments of its messages and its abort, in tenths of a round. */
const scenarios = fc.record({
  shape: shapeAt(2),
  moments: fc.array(fc.nat(ROUNDS * 10 - 1), { minLength: 7, maxLength: 7 }),
  abortsAt: fc.nat(ROUNDS * 40),
});

/** Builds the workflow, and lists the messages that it needs: one for each time that it waits. */
function prepare(shape: Shape, name: string) {
  const [finished, undone] = [new Set<string>(), new Set<string>()];
  const letters: { name: string; message: string; to: Workflow.Path | undefined }[] = [];
  const work = (_: unknown, { idempotencyKey }: Workflow.Tools) =>
    void finished.add(idempotencyKey);
  const undo = (_: unknown, { stepKey }: Workflow.UndoTools) => undone.add(stepKey);
  /** Whether a failure can cut other steps short, so that the rows depend on the timing. */
  let canHalt = false;
  let count = 0;

  const add = (workflow: Untyped, shape: Shape, parents: Workflow.Path[]): Untyped => {
    const { kind, inside, concurrency, recovers } = shape;
    const name = `${kind}${count++}`;
    const options = recovers ? { recover: () => Result.ok("recovered") } : {};
    const body = (...keys: Workflow.Path[]) => {
      const paths = parents.flatMap((parent) => keys.map((key) => [...parent, name, ...key]));
      return inside.reduce((steps, inner) => add(steps, inner, paths), Workflow.create("inner"));
    };
    if (kind === "refusal" || kind === "timeout") canHalt ||= !recovers;
    if (kind === "addressed" || kind === "open") {
      for (const path of parents) {
        const to = kind === "open" ? undefined : path;
        letters.push({ name, message: [...(to ?? []), name].join("/"), to });
      }
      return workflow.waitFor(name, String, { remindAfterMs: LONG_MS, remind() {} });
    }
    const until = ({ round }: { round: number }) => round === 2;
    return {
      step: () => workflow.step(name, work, { undo }),
      refusal: () => workflow.try(name, () => Result.err("no"), options),
      nap: () => workflow.sleep(name, 50),
      sleep: () => workflow.sleep(name, LONG_MS),
      timeout: () => workflow.waitFor(name, String, { ...options, timeoutMs: LONG_MS }),
      use: () => workflow.use(name, body([]), options),
      loop: () => workflow.loop(name, body([1], [2]), { ...options, until, max: 2 }),
      each: () => workflow.each(name, () => [0, 1], body([0], [1]), { ...options, concurrency }),
      parallel: () =>
        workflow.parallel(name, { a: body(["a"]), b: body(["b"]) }, { ...options, concurrency }),
    }[kind]();
  };
  const first = Workflow.create(name).step("first", work, { undo });
  const workflow = add(first, shape, [[]]).step("last", work, { undo });
  return { workflow, letters, finished, undone, canHalt };
}

it("ends each run as it would in memory, whenever messages, aborts and restarts come", async () => {
  const cases = fc.sample(scenarios, { seed: 28, numRuns: 40 }).map((scenario, index) => {
    const twin = prepare(scenario.shape, `w${index}`);
    const inMemory = twin.workflow.start({}, { id: "1" });
    for (const { name, message, to } of twin.letters) inMemory.send(name, message, { to });
    const isAborted = scenario.abortsAt < ROUNDS * 10;
    const refused: string[] = [];
    return { ...scenario, ...prepare(scenario.shape, `w${index}`), inMemory, isAborted, refused };
  });
  const { launch } = launcher({ workflows: cases.map(({ workflow }) => workflow) });

  for (let round = 0; round < ROUNDS; round++) {
    const app = await launch();
    const at = (moment: number, act: () => Promise<void>) =>
      Math.floor(moment / 10) === round && sleep((moment % 10) * 200).then(act);
    const play = async ({ workflow, letters, moments, abortsAt, refused }: (typeof cases)[0]) => {
      const run: Untyped = await app.start(workflow, {}, { id: "1" });
      const sends = letters.map(({ name, message, to }, index) =>
        at(moments[index % moments.length]!, () =>
          run.send(name, message, { to }).catch((error: unknown) => {
            if (!(error instanceof LateMessageError)) throw error;
            refused.push(message);
          }),
        ),
      );
      await Promise.all([...sends, at(abortsAt, () => run.abort("stop"))]);
    };
    await Promise.all(cases.map(play));
  }

  const app = await launch();
  const ends = new Set<string>();
  for (const { workflow, inMemory, finished, undone, canHalt, isAborted, refused } of cases) {
    const run = (await app.find(workflow, "1"))!;
    await vi.waitFor(async () => {
      const inspection = await run.inspect();
      expect(inspection.status, `${workflow.name}: ${rowsOf(inspection)}`).toMatch(
        /ok|failed|aborted/,
      );
    }, patiently);
    const [report, expected] = [await run.report(), await inMemory.report()];
    ends.add(report.status);
    if (!isAborted || report.status !== "aborted") expect(report.status).toBe(expected.status);
    if (report.status !== "ok") expect(undone, workflow.name).toEqual(finished);
    else if (!canHalt) {
      const rows = (each: typeof report) => rowsOf(each).filter((row) => !row.includes("reminder"));
      expect([rows(report), report.context]).toEqual([rows(expected), expected.context]);
      expect([refused, undone.size]).toEqual([[], 0]);
    }
  }
  expect(ends).toEqual(new Set(["ok", "failed", "aborted"]));
}, 180_000);
