import { expect, it } from "vitest";
import { inStoredOrder } from "../../../lib/adapters/dbos/branch-order.js";

/** One character a position: "|" is a gate, "." is empty, and a letter is that branch's start or result. */
function order(positions: string, names: string) {
  const checkpoints = [...positions].flatMap((mark, functionID) => {
    const childWorkflowID = mark === "|" ? null : `run/p/${mark}`;
    return mark === "." ? [] : [{ functionID, childWorkflowID, name: mark, text: undefined }];
  });
  return inStoredOrder(checkpoints, (path) => `run/${path.join("/")}`, ["p"], [...names]).join("");
}

it.each([
  ["nothing has started", "||", "cba", "cba"],
  ["all have started", "||a.b.c.", "cba", "abc"],
  ["all have ended, and later steps too", "||aabbcc|||", "cba", "abc"],
  ["a limit keeps one waiting", "||aab.|c.", "dcba", "abcd"],
  ["the first start was lost", "||..b.", "ba", "ab"],
  ["two starts were lost", "||..b...d.", "dbca", "cbad"],
  ["one is new", "||a.b.", "cba", "abc"],
])("keeps the stored places when %s", (_, positions, names, expected) => {
  expect(order(positions, names)).toBe(expected);
});

it("refuses branches that cannot fill the stored places", () => {
  expect(() => order("|aab.", "ac")).toThrow(
    `a stored branch of run/p must be one of today's (a, c), got "b"`,
  );
  expect(() => order("|aa", "")).toThrow('got "a"');
  expect(() => order("|..b.", "b")).toThrow("the number of branches of run/p must be at least 2");
});
