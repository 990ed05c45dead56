// The functions for which `f(data, a)` can stand for `f(a)(data)` only under a condition. Most of
// them tell their two forms apart by the types of their arguments, or prepare their argument.

/** Two conditions, as code. `$` stands for the step's first argument, and `value` is the data. */
export interface Guard {
  /** When the function would not take the data for a step's argument. */
  readonly data: string;
  /** When a pipe's first step need not be made, because the direct call checks and reads alike. */
  readonly first: string;
}

const OBJECT = 'typeof value === "object"';
const TEXT = 'typeof value === "string"';
const NO_RULE = 'typeof (Array.isArray(value) ? value[0] : value) !== "function"';
const NUMBER_FIRST = 'typeof $ === "number"';
const ITEM_FIRST = 'typeof $ !== "function" && !$?.[Symbol.iterator]';

/** `slice/2` is a step with two arguments. A name alone is a step with any number of them. */
const ROWS: readonly [steps: string, data: string, first: string][] = [
  [
    `pick/1 omit/1 concat/1 isIncludedIn/1 isSubset/1 isSuperset/1 allPass/1 anyPass/1 zip/1
    zipWith/2 difference/1 differenceWith/2 intersection/1 intersectionWith/2 Sets.union/1
    Sets.difference/1 Sets.intersection/1`,
    "true",
    "!$?.next",
  ],
  [
    `when/2 randomString/0 extendAsync/1 fanOutAsync/1 Lens.compose/1 Lens.withDefault/1
    Reader.map/1 Reader.flatMap/1 Reader.local/1 Validation.check/1 Result.mapAsync/1
    Result.flatMapAsync/1 Result.filterAsync/2 Result.tapAsync/1 Result.mapErrorAsync/1
    Result.tapErrorAsync/1 Result.recoverAsync/1`,
    "true",
    "true",
  ],
  ["slice/1 slice/2 splice/2 splice/3 flat/1", OBJECT, NUMBER_FIRST],
  ["takeFirstBy/2 dropFirstBy/2 nthBy/2", OBJECT, NUMBER_FIRST],
  ["takeFirstBy dropFirstBy nthBy flat/0", OBJECT, "false"],
  ["invoke", OBJECT, 'typeof $ === "string"'],
  ["sliceString/1 sliceString/2", TEXT, NUMBER_FIRST],
  ["words/0 words/1 toCamelCase/0 toCamelCase/1 toTitleCase/0 toTitleCase/1", TEXT, "false"],
  ["sortBy firstBy conditional reduce/1", NO_RULE, "false"],
  ["rankBy/2", ITEM_FIRST, ITEM_FIRST],
  ["rankBy", ITEM_FIRST, "false"],
  ["matchError/2", "true", "false"],
  ["pipeAll/1", "true", "Array.isArray($)"],
];

export const GUARDS: ReadonlyMap<string, Guard> = new Map(
  ROWS.flatMap(([steps, data, first]) => steps.split(/\s+/).map((step) => [step, { data, first }])),
);
