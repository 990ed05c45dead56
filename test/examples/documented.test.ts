import { expect, it } from "vitest";
import { isSelected, publicApi } from "../support/api.js";

const exported = publicApi().filter(({ file }) => isSelected(file));
const namesOf = (found: typeof exported) => found.map(({ name }) => name);

it("every export has a doc comment", () => {
  expect(namesOf(exported.filter(({ summary }) => !/\w/.test(summary)))).toEqual([]);
});

it("every export has an example, and that of a run-time export asserts something", () => {
  const lacking = exported.filter(
    ({ kind, examples }) => !examples.join().includes(kind === "type" ? "```ts" : "// =>"),
  );
  expect(namesOf(lacking)).toEqual([]);
});

it("no two exports share a name in the reference", () => {
  const names = namesOf(publicApi());
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
