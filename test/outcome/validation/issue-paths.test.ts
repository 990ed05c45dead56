import { Validation } from "millrace";
import * as v from "valibot";
import { expect, it } from "vitest";

it("ends an issue's path at a Set or a Map whose entry has no property key", () => {
  const item = v.object({ n: v.number() });
  const parse = Validation.fromSchema(
    v.object({ set: v.set(item), byObject: v.map(v.any(), item), byName: v.map(v.string(), item) }),
  );
  const bad = { n: "1" };
  const result = parse({
    set: new Set([bad]),
    byObject: new Map([[{ password: "x" }, bad]]),
    byName: new Map([["a", bad]]),
  });
  expect(!result.ok && result.error.map((issue) => issue.path)).toEqual([
    ["set"],
    ["byObject"],
    ["byName", "a", "n"],
  ]);
});
