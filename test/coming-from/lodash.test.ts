import _ from "lodash";
import { everywhere, grouping, searching, sorting, transforming } from "./lodash/collections.js";
import { functions } from "./lodash/functions.js";
import { combining, slicing } from "./lodash/lists.js";
import { guards, objects } from "./lodash/objects.js";
import { numbers, text } from "./lodash/text-and-numbers.js";
import { describePage } from "./pairs/page.js";

describePage("lodash", {
  library: "lodash",
  theirs: { _ },
  scope: () => ({
    calls: [],
    Point: class Point {
      x = 1;
    },
  }),
  declarations: "declare const calls: unknown[]; class Point { x = 1 }",
  types: {
    f: "(x: number) => number",
    g: "(x: number) => number",
    test: "(x: number) => boolean",
  },
  inputs: {
    items: ["[3, 1, 2, 1]", "[]", '[0, "", null, undefined, NaN, NaN]', "[[1], [1], { a: 1 }]"],
    numbers: ["[3, 1, 2, 1]", "[-1.5, 0, Infinity]"],
    users: ['[{ team: "b", age: 30 }, { team: "a", age: 30 }, { team: "b", age: 9 }]', "[]"],
    object: ["{ a: 1, b: 2 }", "{}", "{ a: undefined, c: null }", "{ length: 1, 0: 5 }"],
    value: ["3", "0", '""', "null", "undefined", "NaN", "[]", "{}"],
    n: ["2", "0", "9", "-1", "1.5"],
    f: ["(x) => x + 1"],
    g: ["(x) => x * 2"],
    key: ["(u) => u.team", "(u) => u.age"],
    test: ["(x) => x > 1", "(x) => !x"],
  },
  tables: {
    everywhere: { pairs: everywhere },
    transforming: { pairs: transforming },
    searching: { pairs: searching },
    grouping: { pairs: grouping },
    sorting: { pairs: sorting },
    slicing: { pairs: slicing },
    combining: { pairs: combining },
    objects: { pairs: objects },
    guards: { pairs: guards },
    functions: { pairs: functions },
    text: { pairs: text },
    numbers: { pairs: numbers },
  },
});
