import { inspect } from "node:util";
import { Result, Workflow } from "millrace";
import { describe, expect, it } from "vitest";

// biome-ignore lint/suspicious/noExplicitAny: the steps are chosen at run time
type Untyped = any;

const SLOW = { timeout: 60_000 };
const LENGTH = 100_000;

function chain(length: number, add: (workflow: Untyped, name: string, index: number) => unknown) {
  let workflow: Untyped = Workflow.create("long");
  for (let index = 1; index <= length; index++) workflow = add(workflow, `s${index}`, index);
  return workflow;
}

const counting = (length: number, options?: object) =>
  chain(length, (workflow, name, index) =>
    workflow.step(name, (context: Untyped) => context[`s${index - 1}`] + 1, options),
  );

it("runs 100,000 steps that each read the one before, and undoes them", SLOW, async () => {
  let undone = 0;
  const report = await counting(LENGTH, { undo: () => void undone++ })
    .try("last", () => Result.err("no"))
    .run({ s0: 0 });
  expect([report.error, report.context[`s${LENGTH}`], undone]).toEqual(["no", LENGTH, LENGTH]);
});

it("reports 100,000 failures in order", SLOW, async () => {
  const { error, errors } = await chain(LENGTH, (workflow, name, index) =>
    workflow.try(name, () => Result.err(index), { keepGoing: true }),
  ).run({});
  expect([error, errors.length, errors.at(-1).error]).toEqual([1, LENGTH, LENGTH]);
});

it("runs 100,000 rounds of a loop", SLOW, async () => {
  const { context } = await Workflow.create<{ n: number }>("long")
    .loop("count", (round) => round.step("add", ({ n }) => n + 1, { replace: "n" }), {
      until: ({ n }) => n === LENGTH,
      max: LENGTH,
    })
    .run({ n: 0 });
  expect(context.count).toEqual({ n: LENGTH });
});

it("runs a long chain of steps that merge, or that have steps inside", SLOW, async () => {
  const first = (steps: Untyped) => steps.step("seen", ({ s0 }: Untyped) => s0);
  const kinds = [
    (workflow: Untyped, name: string) => workflow.use(name, first),
    (workflow: Untyped, name: string) => workflow.each(name, () => [1], first),
    (workflow: Untyped, name: string) => workflow.loop(name, first, { until: Boolean, max: 1 }),
    (workflow: Untyped, name: string) =>
      workflow.step(name, () => ({ [name]: 1 }), { merge: true }),
  ];
  const long = chain(40_000, (workflow, name, index) => kinds[index % 4]!(workflow, name));
  const { context } = await long.run({ s0: 7 });
  expect([context.s39997, context.s39998, context.s39999, context.s40000]).toEqual([
    [{ seen: 7 }],
    { seen: 7 },
    1,
    { seen: 7 },
  ]);
});

describe("a context of thousands of values", () => {
  const long = counting(1500);
  const expected = Object.fromEntries(Array.from({ length: 1501 }, (_, at) => [`s${at}`, at]));

  it.each<[string, (context: Untyped) => unknown]>([
    ["spreading", (context) => Object.entries({ ...context })],
    ["JSON", (context) => JSON.stringify(context)],
    ["printing", (context) => inspect(context).includes("s1500: 1500")],
    ["in", (context) => ["s1", "later", "toString"].map((key) => key in context)],
    ["a later name", (context) => [context.later, String(context)]],
    ["its prototype", (context) => Object.getPrototypeOf(context) === Object.prototype],
    [
      "a change",
      (context) => [Reflect.set(context, "s1", 0), Object.isFrozen(context), context.s1],
    ],
  ])("is the frozen object that a step saw, for %s", async (_, read) => {
    const { context } = await long
      .step("seen", (seen: unknown) => [seen])
      .step("later", () => 0, { replace: "s1" })
      .run({ s0: 0 });
    expect(read(context.seen[0])).toEqual(read(Object.freeze(expected)));
  });

  it("is a plain object in a report, also as the output of a nested workflow", async () => {
    const { context } = await long.use("inner", long).run({ s0: 0 });
    const { s0: _, ...inner } = expected;
    expect(structuredClone(context)).toEqual({ ...expected, inner });
  });
});
