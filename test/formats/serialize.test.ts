import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { deserialize, type Serialized } from "millrace";
import { expect, it } from "vitest";
import { LegacyError, NotFound, values } from "./serialized-values.js";

const stored: Record<string, Serialized> = JSON.parse(
  readFileSync(new URL("serialize-1.json", import.meta.url), "utf8"),
);

/** Also shows what equality skips: an error's stack and cause, and the order in a Map or Set. */
const inFull = (value: unknown) => inspect(value, { depth: null });

it("has a stored form of every value", () => {
  expect(Object.keys(stored)).toEqual(Object.keys(values));
});

it.each(Object.entries(stored))("opens %s, as version 1 stored it", (name, serialized) => {
  expect(serialized.version).toBe(1);
  const opened = deserialize(serialized, { classes: [NotFound, LegacyError] });
  expect(inFull(opened)).toBe(inFull(values[name]));
  // The matcher takes a key named "constructor" for the class.
  if (name !== "odd keys") expect(opened).toStrictEqual(values[name]);
});
