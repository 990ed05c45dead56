import { Result, Workflow } from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";

const start = Workflow.create<{ n: number }>("test");
const taken = start
  .step("plain", () => 1)
  .step("merged", () => ({ x: 1 }), { merge: true })
  .step("replacing", ({ n }) => n + 1, { replace: "n" })
  .exitIf("exit", () => false);
const no = () => false;

describe("a repeated name neither compiles nor builds", () => {
  const exits = Workflow.create("other").exitIf("exit", no);
  const repeats = {
    // @ts-expect-error
    "a step after a merge": () => taken.step("merged", () => 1),
    // @ts-expect-error
    "a try after a replace": () => taken.try("replacing", () => Result.ok(1)),
    // @ts-expect-error
    "a replace after a replace": () => taken.step("replacing", () => 1, { replace: "n" }),
    // @ts-expect-error
    "a nested workflow after an exit": () => taken.use("exit", start),
    // @ts-expect-error
    "branches after an exit": () => taken.parallel("exit", { a: start }),
    // @ts-expect-error
    "items after a merge": () => taken.each("merged", () => [1], start),
    // @ts-expect-error
    "a loop after a merge": () => taken.loop("merged", start, { until: no, max: 1 }),
    // @ts-expect-error
    "an exit after a step": () => taken.exitIf("plain", no),
    // @ts-expect-error
    "an exit after an exit": () => taken.exitIf("exit", no),
    // @ts-expect-error
    "inside a branch": () => start.use("u", (b) => b.exitIf("a", no).exitIf("a", no)),
    // @ts-expect-error
    "an inserted step": () => taken.insertBefore("plain", (steps) => steps.step("exit", () => 1)),
    // @ts-expect-error
    "an inserted workflow": () => taken.insertAfter("plain", exits),
    // @ts-expect-error
    "after an insertion": () => start.step("a", no).insertAfter("a", exits).step("exit", no),
    // @ts-expect-error
    "after another is removed": () => taken.remove("exit").step("merged", no),
    // @ts-expect-error
    "put into a stepper": () => taken.stepper({ n: 1 }).insertBefore("plain", exits),
    // @ts-expect-error
    "on a stepper's workflow": () => taken.stepper({ n: 1 }).workflow.step("exit", no),
    "in an open-ended context": () =>
      Workflow.create<Record<string, unknown>>("open")
        .step("a", no)
        // @ts-expect-error
        .step("a", no),
  };
  it.each(Object.entries(repeats))("%s", (_, build) => {
    expect(build).toThrow(/name must be one that no other step has/);
  });
});

it("a name is free inside another step, and again once it is removed", () => {
  const workflow = taken
    .use("inner", (steps) => steps.exitIf("exit", no).step("merged", no))
    .remove("replacing")
    .step("replacing", no)
    .exitIf("n", no);
  expect(workflow.stepNames).toEqual(["plain", "merged", "exit", "inner", "replacing", "n"]);
  const stepper = taken.stepper({ n: 1 }).remove("exit");
  expect(stepper.insertAfter("plain", (s) => s.exitIf("exit", no)).workflow.stepNames).toContain(
    "exit",
  );
});

it("a name that is known only at run time takes none from later steps", () => {
  const [text, index, either] = ["x" as string, 1 as number, "a" as "a" | "b"];
  const workflow = start
    .exitIf(text, no)
    .exitIf(`exit ${index}`, no)
    .exitIf(`exit ${index + 1}`, no)
    .exitIf(either, no)
    .exitIf("b", no);
  expect(workflow.stepNames).toEqual(["x", "exit 1", "exit 2", "a", "b"]);
  // @ts-expect-error: the literal among them still counts
  expect(() => workflow.exitIf("b", no)).toThrow(RangeError);
});

it("workflows that differ only in their steps' names stand in for each other", async () => {
  const doubled = start.step("double", ({ n }) => n * 2, { replace: "n" });
  const halved = start.step("halve", ({ n }) => n / 2, { replace: "n" });
  const annotated: Workflow<{ n: number }, { n: number }> = doubled;
  let chosen = doubled;
  chosen = halved;
  const either = (annotated.name === "test" ? chosen : halved).step("text", ({ n }) => `${n}`);
  const { context } = await either.run({ n: 8 });
  expectTypeOf(context.text).toEqualTypeOf<string | undefined>();
  expect(context.text).toBe("4");
});
