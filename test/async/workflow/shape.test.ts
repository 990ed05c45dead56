import { Workflow } from "millrace";
import { expect, it } from "vitest";
import type { Builder } from "../../../lib/async/workflow/builder.js";
import { firstDifference, shapeOf } from "../../../lib/async/workflow/shape.js";

const start = Workflow.create("test");
const one = () => 1;
const a = start.step("a", one);
const ab = a.step("b", one);
const shape = (workflow: unknown) => shapeOf((workflow as Builder).plan);

it.each<[string | undefined, unknown, unknown]>([
  [undefined, ab, start.step("a", () => 2, { when: () => true }).step("b", one)],
  [undefined, start.sleep("a", 1), start.sleep("a", 2)],
  [undefined, start.parallel("p", { a, ab }), start.parallel("p", { ab, a })],
  ['the step "b" is new', a, ab],
  ['the step "x" is new', ab, ab.insertBefore("b", (steps) => steps.step("x", one))],
  ['the step "a" is gone', ab, ab.remove("a")],
  ['the step "b" now comes before "a"', ab, start.step("b", one).step("a", one)],
  ['the step "a" was (step) and is now (step, undo)', a, start.step("a", one, { undo: one })],
  ['the step "a" was (step) and is now (sleep)', a, start.sleep("a", 1)],
  ['the step "p/x/b" is new', start.parallel("p", { x: a }), start.parallel("p", { x: ab })],
  [
    'the step "w/reminder 1" is new',
    start.waitFor("w", one),
    start.waitFor("w", one, { remindAfterMs: 1, remind: one }),
  ],
])("finds between two shapes: %s", (difference, before, after) => {
  expect(firstDifference(shape(before), shape(after))).toBe(difference);
});
