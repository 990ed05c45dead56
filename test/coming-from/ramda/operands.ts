import type { Pair } from "../pairs/types.js";

const numbers = { a: ["10", "0", "-1.5"], b: ["3", "10", "NaN"] };
const lists = { a: ["[1, 2]", "[]"], b: ["[2, 3]", "[]"] };
const objects = { a: ["{ x: 1 }", "{}"], b: ["{ x: 2 }", "{ x: undefined }"] };

const swapped = (theirs: string, ours: string, inputs: Pair["inputs"] & {}): Pair => ({
  theirs: `R.${theirs}(a)(b)`,
  ours: `${ours}(a)(b)`,
  inputs,
  differences: [{ note: "The operands change places.", fix: `${ours}(a, b)` }],
});

export const operands: Pair[] = [
  swapped("subtract", "subtract", numbers),
  swapped("divide", "divide", numbers),
  swapped("gt", "gt", numbers),
  swapped("lt", "lt", numbers),
  swapped("concat", "concat", lists),
  swapped("difference", "difference", lists),
  swapped("mergeRight", "merge", objects),
];
