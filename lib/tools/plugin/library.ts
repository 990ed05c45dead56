// What the plugin knows of Millrace's exports. Its tests compare these tables with the library.
import { countBy } from "../../data/array/count-by.js";
import { difference, intersection } from "../../data/array/difference.js";
import { differenceWith, intersectionWith } from "../../data/array/difference-with.js";
import { drop } from "../../data/array/drop.js";
import { filter } from "../../data/array/filter.js";
import { find } from "../../data/array/find.js";
import { first } from "../../data/array/first.js";
import { flat } from "../../data/array/flat.js";
import { flatMap } from "../../data/array/flat-map.js";
import { forEach } from "../../data/array/for-each.js";
import { groupBy } from "../../data/array/group-by.js";
import { map } from "../../data/array/map.js";
import { mapWithFeedback } from "../../data/array/map-with-feedback.js";
import { reduce } from "../../data/array/reduce.js";
import { every, some } from "../../data/array/some.js";
import { sum } from "../../data/array/sum.js";
import { sumBy } from "../../data/array/sum-by.js";
import { take } from "../../data/array/take.js";
import { dropWhile, takeWhile } from "../../data/array/take-while.js";
import { unique } from "../../data/array/unique.js";
import { uniqueBy, uniqueWith } from "../../data/array/unique-by.js";
import { zip, zipWith } from "../../data/array/zip.js";
import type { Operation, TaggedStep } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";

/** A function whose step can share a loop with its neighbours. */
export interface LoopFunction {
  readonly operation: Operation;
  /** The arguments of its data-last form. */
  readonly takes: readonly Argument[];
}

const SAMPLES = { callback: () => {}, count: 1, items: [], seed: 0 };
type Argument = keyof typeof SAMPLES;

function taking(takes: Argument[], functions: object): [string, LoopFunction][] {
  return Object.entries(functions).map(([name, make]: [string, UnknownFunction]) => {
    const step = make(...takes.map((argument) => SAMPLES[argument])) as TaggedStep;
    return [name, { operation: step["~call"]!.operation, takes }];
  });
}

export const LOOP_FUNCTIONS: ReadonlyMap<string, LoopFunction> = new Map([
  ...taking([], { first, sum, flat, unique }),
  ...taking(["callback"], { map, filter, flatMap, forEach, takeWhile, dropWhile, find, some }),
  ...taking(["callback"], { every, sumBy, groupBy, countBy, uniqueBy, uniqueWith }),
  ...taking(["callback", "seed"], { reduce, mapWithFeedback }),
  ...taking(["count"], { take, drop }),
  ...taking(["items"], { difference, intersection, zip }),
  ...taking(["items", "callback"], { differenceWith, intersectionWith, zipWith }),
]);

/** Functions that are a JavaScript operator when both operands are numbers. */
export const OPERATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    gt: ">",
    gte: ">=",
    lt: "<",
    lte: "<=",
    eq: "===",
    neq: "!==",
    add: "+",
    subtract: "-",
    multiply: "*",
    divide: "/",
    mod: "%",
  }),
);

/** Other functions that make a callback without side effects, by how many arguments they take. */
export const CALLBACK_MAKERS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    prop: 1,
    pick: 1,
    omit: 1,
    clamp: 1,
    round: 1,
    floor: 1,
    ceil: 1,
    startsWith: 1,
    endsWith: 1,
    toLowerCase: 0,
    toUpperCase: 0,
    capitalize: 0,
    trim: 0,
    not: 0,
  }),
);

/** Guards that are used as callbacks without a call, and read only the item. */
export const GUARDS: ReadonlySet<string> = new Set([
  "isArray",
  "isBigInt",
  "isBoolean",
  "isDate",
  "isDefined",
  "isError",
  "isFunction",
  "isNonNull",
  "isNonNullish",
  "isNullish",
  "isNumber",
  "isPlainObject",
  "isString",
  "isSymbol",
  "isTruthy",
]);

/** The entry that each namespace of the root entry stands for. */
export const NAMESPACES: ReadonlyMap<string, string> = new Map(
  [
    "Brand",
    "Lens",
    "Maps",
    "Middleware",
    "NonEmpty",
    "Option",
    "Reader",
    "RemoteData",
    "Result",
    "Sets",
    "Stream",
    "Task",
    "These",
    "Trace",
    "Validation",
    "Workflow",
  ].map((name) => [name, `millrace/${name.replace(/\B[A-Z]/g, "-$&").toLowerCase()}`]),
);
