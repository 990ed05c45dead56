import fc from "fast-check";
import { Result, Workflow } from "millrace";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { Mailbox } from "../../../lib/async/workflow/engine/mailbox.js";
import { openRun } from "../../../lib/async/workflow/engine/open-run.js";
import type { Engine, Outcome, Woken } from "../../../lib/async/workflow/engine/seams.js";
import { runBranch } from "../../../lib/async/workflow/engine/sequence.js";
import { runWorkflow } from "../../../lib/async/workflow/engine/whole-run.js";
import { rowsOf, settled, wait } from "./support.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

// biome-ignore lint/suspicious/noExplicitAny: the steps are chosen at run time
type Untyped = any;

interface Shape {
  kind: "try" | "sleep" | "waitFor" | "use" | "parallel" | "each" | "loop";
  inside: Shape[];
  concurrency: number;
  after: "stop" | "keepGoing" | "recover";
}

const shapeAt = (depth: number): fc.Arbitrary<Shape> =>
  fc.record({
    kind: depth
      ? fc.constantFrom("try", "use", "parallel", "each", "loop")
      : fc.constantFrom("try", "try", "try", "try", "sleep", "waitFor"),
    inside: depth ? fc.array(shapeAt(depth - 1), { minLength: 1, maxLength: 3 }) : fc.constant([]),
    concurrency: fc.integer({ min: 1, max: 3 }),
    after: fc.constantFrom("stop", "stop", "keepGoing", "recover"),
  });

/** A workflow's shape, and how long each call takes and how it ends. */
const scenarios = fc.record({
  shapes: fc.array(shapeAt(2), { minLength: 1, maxLength: 3 }),
  times: fc.array(fc.nat(9), { minLength: 7, maxLength: 7 }),
  refuses: fc.uniqueArray(fc.nat(12), { maxLength: 2 }),
  throws: fc.nat(40),
  abortsAtEvent: fc.nat(120),
});
type Scenario = typeof scenarios extends fc.Arbitrary<infer S> ? S : never;

function prepare({ shapes, times, refuses, throws, abortsAtEvent }: Scenario) {
  const controller = new AbortController();
  const seen = { calls: 0, running: 0, finished: [] as string[], undone: [] as string[] };
  const events: Workflow.Event[] = [];
  const work = async (_: unknown, { idempotencyKey }: Workflow.Tools) => {
    const call = seen.calls++;
    seen.running++;
    await wait(times[call % times.length]!);
    seen.running--;
    if (call === throws) throw new TypeError("bug");
    if (refuses.includes(call)) return Result.err(call);
    return Result.ok(seen.finished.push(idempotencyKey));
  };
  const undo = (_: unknown, { stepKey }: Workflow.UndoTools) => seen.undone.push(stepKey);

  const add = (
    workflow: Untyped,
    { kind, inside, concurrency, after }: Shape,
    index: number,
  ): Untyped => {
    const name = `s${index}`;
    const body = inside.reduce(add, Workflow.create("inner"));
    const common = { stop: {}, keepGoing: { keepGoing: true }, recover: { recover: Result.ok } };
    const options = { ...common[after] };
    if (kind === "try") return workflow.try(name, work, { ...options, undo });
    if (kind === "sleep") return workflow.sleep(name, times[index]);
    if (kind === "waitFor") {
      const timing = { timeoutMs: 5, remindAfterMs: concurrency, remind: () => wait(times[0]!) };
      return workflow.waitFor(name, String, { ...options, ...timing });
    }
    if (kind === "use") return workflow.use(name, body, options);
    if (kind === "loop") {
      const until = ({ round }: { round: number }) => round === concurrency;
      return workflow.loop(name, body, { ...options, until, max: 2 });
    }
    return kind === "each"
      ? workflow.each(name, () => [0, 1, 2, 3], body, { ...options, concurrency })
      : workflow.parallel(name, { a: body, b: body, c: body }, { ...options, concurrency });
  };
  const onEvent = (event: Workflow.Event) => {
    if (events.push(event) === abortsAtEvent) controller.abort("stop");
  };
  const workflow = shapes.reduce(add, Workflow.create("any"));
  return { workflow, seen, events, options: { id: "1", signal: controller.signal, onEvent } };
}

it("undoes exactly the finished steps, last first, whenever a run is stopped", () =>
  fc.assert(
    fc.asyncProperty(scenarios, async (scenario) => {
      const { workflow, seen, events, options } = prepare(scenario);
      const report = await settled<Workflow.Report<unknown, unknown>>(workflow.run({}, options));
      const ends = events.filter(({ type }) => type === "stepEnd");
      const starts = events.filter(({ type }) => type === "stepStart");
      expect([seen.running, vi.getTimerCount(), starts.length]).toEqual([0, 0, ends.length]);
      expect(report.steps).toHaveLength(ends.length);
      expect(report.status === "crashed").toBe(seen.calls > scenario.throws);

      // A recovery undoes its own part early.
      const recovers = JSON.stringify(scenario.shapes).includes("recover");
      if (!recovers) {
        expect(seen.undone).toEqual(report.status === "ok" ? [] : [...seen.finished].reverse());
      } else if (report.status !== "ok") {
        expect([...seen.undone].sort()).toEqual([...seen.finished].sort());
      }
    }),
    { numRuns: 60 },
  ));

it("makes the same calls in a replay, in whatever order its branches end", () =>
  fc.assert(
    fc.asyncProperty(scenarios, async (scenario) => {
      const { workflow, options } = prepare(scenario);
      const stored = new Map<string, { call: string; outcome?: Outcome; woken?: Woken }[]>();

      const execute = (isReplay: boolean) => {
        const runAt = (job: string) => {
          if (!isReplay) stored.set(job, []);
          const calls = stored.get(job)!;
          const take = (call: string) => {
            if (!isReplay) return calls[calls.push({ call }) - 1]!;
            expect(calls[0]?.call).toBe(call);
            return calls.shift()!;
          };
          const engine: Engine = {
            async runStep(name, fn, phase) {
              const entry = take(`${name}#${phase}`);
              if (isReplay) await wait(scenario.times[calls.length % scenario.times.length]!);
              else entry.outcome = await fn();
              return entry.outcome!;
            },
            async wait(stretch, signal) {
              const entry = take(`${stretch.path}#wait`);
              if (!isReplay) entry.woken = await new Mailbox().wait(stretch, signal);
              return entry.woken!;
            },
            runBranch: (path, input, signal) =>
              runBranch(runAt(take(path.join("/")).call), path, input, signal),
          };
          return openRun(workflow, isReplay ? { id: "1" } : options, engine);
        };
        return settled(runWorkflow(runAt(""), {}));
      };

      const first = await execute(false);
      const replay = await execute(true);
      expect([...stored.values()].flat()).toEqual([]);
      expect(rowsOf(replay)).toEqual(rowsOf(first));
      expect([replay.status, replay.context]).toEqual([first.status, first.context]);
    }),
    { numRuns: 60 },
  ));
