import * as R from "ramda";
import { describePage } from "./pairs/page.js";
import { functions, logic } from "./ramda/functions.js";
import { lists } from "./ramda/lists.js";
import { objects } from "./ramda/objects.js";
import { operands } from "./ramda/operands.js";

describePage("ramda", {
  library: "Ramda",
  theirs: { R },
  types: {
    f: "(x: number) => number",
    g: "(x: number) => number",
    test: "(x: number) => boolean",
  },
  inputs: {
    items: ["[3, 1, 2, 1]", "[]", '[0, "", null, undefined, NaN, NaN]'],
    numbers: ["[3, 1, 2, 1]", "[]", "[-1.5, 0, Infinity]"],
    users: ['[{ name: "bo", age: 30 }, { name: "ada", age: 30 }, { name: "bo", age: 9 }]', "[]"],
    object: ["{ a: 1, b: 2 }", "{}", '{ a: undefined, "b.c": null }'],
    value: ["3", "0", '""', "null", "undefined", "NaN"],
    n: ["2", "0", "9", "-1"],
    f: ["(x) => x + 1"],
    g: ["(x) => x * 2"],
    test: ["(x) => x > 1", "(x) => !x"],
  },
  tables: {
    operands: { pairs: operands },
    functions: { pairs: functions },
    logic: { pairs: logic },
    lists: { pairs: lists },
    objects: { pairs: objects },
  },
});
