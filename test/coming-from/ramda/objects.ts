import type { Pair } from "../pairs/types.js";

const deep = { object: ["{ a: { b: 1 }, c: 2 }", "{ a: { b: null } }", "{ a: {} }"] };
const broken = { object: [...deep.object, "{}", "{ a: null }"] };
const two = {
  a: ["{ x: { y: 1 }, list: [1, 2] }", "{}"],
  b: ["{ x: { z: 2 }, list: [3] }", "{ x: undefined }", "{ x: null }"],
};
const lens = 'Lens.path<typeof object>()("a", "b")';

export const objects: Pair[] = [
  { theirs: 'R.path(["a", "b"], object)', ours: 'prop(object, "a", "b")', inputs: broken },
  {
    theirs: 'R.pathOr(0, ["a", "b"], object)',
    ours: 'pathOr(object, ["a", "b"], 0)',
    inputs: broken,
    differences: [
      {
        note: "Millrace keeps `NaN`.",
        on: { object: "{ a: { b: NaN } }" },
        fix: 'when(pathOr(object, ["a", "b"], 0), Number.isNaN, constant(0))',
      },
    ],
  },
  {
    theirs: 'R.assoc("a", value, object)',
    ours: 'set(object, "a", value)',
    note: "For a key that the type lacks, use [`addProp`](/reference/addProp/).",
  },
  {
    theirs: 'R.assocPath(["a", "b"], 5, object)',
    ours: 'setPath(object, ["a", "b"], 5)',
    inputs: deep,
    differences: [
      {
        note: "Millrace does not create a missing parent.",
        on: { object: ["{}", "{ a: null }"] },
        fix: "mergeDeep(object, { a: { b: 5 } })",
      },
    ],
  },
  { theirs: 'R.dissoc("a", object)', ours: 'omit(object, ["a"])' },
  { theirs: 'R.modify("a", f, object)', ours: "evolve(object, { a: f })" },
  { theirs: "R.evolve({ a: f }, object)", ours: "evolve(object, { a: f })" },
  { theirs: "R.mergeRight(a, b)", ours: "merge(a, b)", inputs: two },
  { theirs: "R.mergeDeepRight(a, b)", ours: "mergeDeep(a, b)", inputs: two },
  { theirs: "R.map(f, object)", ours: "mapValues(object, f)" },
  {
    theirs: "R.mapObjIndexed((v, k) => k + v, object)",
    ours: "mapValues(object, (v, k) => k + v)",
  },
  { theirs: "R.filter(test, object)", ours: "pickBy(object, test)" },
  { theirs: "R.toPairs(object)", ours: "entries(object)" },
  {
    theirs: "R.fromPairs(pairs)",
    ours: "fromEntries(pairs)",
    inputs: { pairs: ['[["a", 1], ["a", 2], [3, null]]', "[]"] },
    types: { pairs: "[string, number][]" },
  },
  { theirs: "R.invertObj(object)", ours: "invert(object)" },
  {
    theirs: 'R.view(R.lensPath(["a", "b"]), object)',
    ours: `Lens.get(object, ${lens})`,
    inputs: broken,
    note: "[`Lens.path`](/reference/Lens/path/) also replaces `lensProp` and `lensIndex`.",
  },
  {
    theirs: 'R.set(R.lensPath(["a", "b"]), 5, object)',
    ours: `Lens.set(object, ${lens}, 5)`,
    inputs: deep,
    differences: [
      {
        note: "If a parent is missing, Millrace throws.",
        on: { object: ["{}", "{ a: null }"] },
        fix: "mergeDeep(object, { a: { b: 5 } })",
      },
    ],
  },
  {
    theirs: 'R.over(R.lensPath(["a", "b"]), f, object)',
    ours: `Lens.modify(object, ${lens}, f)`,
    inputs: deep,
    differences: [
      {
        note: "If the key or its parent is missing, Millrace changes nothing.",
        on: { object: ["{}", "{ a: null }", "{ a: {} }"] },
        fix: 'mergeDeep(object, { a: { b: f(prop(object, "a", "b")) } })',
      },
    ],
  },
];
