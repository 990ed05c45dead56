import * as toolkit from "es-toolkit";
import { mergeDeep } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

type Tree = Record<string, unknown>;

const sections = (size: number, make: (index: number) => Tree): Tree =>
  Object.fromEntries(list(size, (index) => [`service${index}`, make(index)]));

const isTree = (value: unknown): value is Tree => value?.constructor === Object;

function deepMerge(data: Tree, source: Tree): Tree {
  const result = { ...data };
  for (const key of Object.keys(source)) {
    const before = data[key];
    const after = source[key];
    result[key] = isTree(before) && isTree(after) ? deepMerge(before, after) : after;
  }
  return result;
}

export default benchCase({
  utility: "mergeDeep",
  sizes: [3, 300],
  input: (size) => ({
    defaults: sections(size, () => ({ host: "localhost", pool: { min: 1, max: 4 } })),
    overrides: sections(size, (max) => ({ debug: true, pool: { max } })),
  }),
  millrace: ({ defaults, overrides }) => mergeDeep(defaults, overrides),
  native: ({ defaults, overrides }) => deepMerge(defaults, overrides),
  peers: {
    remeda: ({ defaults, overrides }) => R.mergeDeep(defaults, overrides),
    "es-toolkit": ({ defaults, overrides }) => toolkit.toMerged(defaults, overrides),
  },
  note: "Millrace copies objects of every shape in one piece of code, and checks the prototype of each. The native version is not safe from cycles or a __proto__ key, and es-toolkit also copies untouched branches.",
});
