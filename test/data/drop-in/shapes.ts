const rests = [0, 1, 2, 3, 4, 5, 6, 20, 21].map((length) => Array(length).fill("s"));
const around = (front: unknown[], back: unknown[] = []) =>
  rests.map((rest) => [...front, ...rest, ...back]);

/** Each kind of array type, with values that cover its lengths. */
export const shapes: Record<string, unknown[][]> = {
  "[]": [[]],
  "[1]": [[1]],
  "readonly [1, 'a', 3]": [[1, "a", 3]],
  "[1, 2, 3, 4, 5, 6, 7, 8]": [[1, 2, 3, 4, 5, 6, 7, 8]],
  "[1 | 'a', 2 | null]": [
    [1, 2],
    [1, null],
    ["a", 2],
    ["a", null],
  ],
  "string[]": rests,
  "readonly (string | 1)[]": [...rests, ...around([1]), ...around([], [1])],
  "[1, ...string[]]": around([1]),
  "readonly [...string[], 9]": around([], [9]),
  "[1, 2, ...string[], 8, 9]": around([1, 2], [8, 9]),
  "[1?]": [[], [1]],
  "[1, 'a'?, 3?]": [[1], [1, "a"], [1, "a", 3]],
  "[1, (2 | undefined)?]": [[1], [1, 2], [1, undefined]],
  "readonly [1, 2?, ...string[]]": [[1], ...around([1, 2])],
  "[1] | ['a', 'b']": [[1], ["a", "b"]],
  "any[]": [[], [1], [1, "a", 3]],
  "1[] | string[]": [...rests, [1], [1, 1], [1, 1, 1]],
};

/** Calls, without their data. `n` is a `number`, and `few` a `1 | 2`. */
export const calls = [
  ...["1", "2", "3", "n", "few", "120"].map((size) => `chunk(${size})`),
  ...["drop", "sample", "take", "takeLast", "dropLast", "splitAt"].flatMap((name) =>
    ["0", "1", "2", "3", "n", "few", "150", "1.5", "-1"].map((count) => `${name}(${count})`),
  ),
  ...["0, 1", "1, 0", "0, 0", "0, 2", "0, 20", "0, -1", "n, 0", "few, 0"].map(
    (indices) => `swapIndices(${indices})`,
  ),
  ...["filter", "partition", "find", "findLast", "takeWhile", "takeLastWhile"].flatMap((name) =>
    ["R.isNumber", "R.isString", "R.isDefined", "R.constant(true)", "R.constant(false)"].map(
      (test) => `${name}(${test})`,
    ),
  ),
  ...["first", "last", "only", "reverse", "shuffle", "unique", "flat", "length"].map(
    (name) => `${name}()`,
  ),
  ...["map", "flatMap", "firstBy", "uniqueBy", "groupBy", "countBy", "indexBy"].map(
    (name) => `${name}((item) => String(item))`,
  ),
  "sort(() => Math.random() - 0.5)",
  "sortBy(() => Math.random())",
  "uniqueWith(() => true)",
  "sumBy(() => 1 as number)",
  "dropWhile(R.isNumber)",
  "dropLastWhile(R.isNumber)",
  "splitWhen(R.isNumber)",
  "nthBy(1, String)",
  "takeFirstBy(1, String)",
  "mapWithFeedback((sum) => sum + 1, 0)",
  "splice(1, 1, [])",
  'join("-")',
  'join("")',
  "concat([true] as const)",
  "zip([true, false] as const)",
  "zip([] as boolean[])",
];
