import type { Contrast } from "../pairs/types.js";

export const pipes: Contrast[] = [
  {
    note: "A callback's third parameter is the complete array.",
    code: "pipe(new Set([4, 5, 6]), map((x, i, all) => all.length), take(2))",
  },
];

export const collections: Contrast[] = [
  { note: "Any iterable goes in, and an array comes out.", code: 'take("abc", 2)' },
  {
    note: "`groupBy`, `countBy` and `groupByProp` keep an item whose key is `undefined`. To leave it out, `filter` first.",
    code: 'countBy([{ city: "Oslo" }, {}], (row) => row.city)',
  },
  { note: "A string is read by code point.", code: 'length("a😀")' },
  {
    note: "A sort key that is `null` or `undefined` goes last, in both directions. This holds for every function that takes sort rules.",
    code: 'sortBy([{ n: 3 }, { n: null }, { n: 1 }], prop("n"))',
  },
  {
    note: "A sort key that is `NaN` or an invalid Date goes last too.",
    code: "firstBy([NaN, 3, 1], (n) => n)",
  },
  {
    note: "A sort rule can have a collator.",
    code: 'sortBy(["v9", "v10"], [(v) => v, "asc", new Intl.Collator("en", { numeric: true })])',
  },
  { note: "The median is `NaN` if any item is.", code: "median([NaN, 3, 1])" },
  { note: "A hole is read as `undefined`.", code: "flat([1, , [2]])" },
  { note: "A fractional index names no item.", code: "swapIndices([1, 2, 3], 0.5, 2)" },
  { note: "`NaN` names no item.", code: "nthBy([5, 3, 9], NaN, (n) => n)" },
  { note: "`reduce` needs no initial value.", code: "reduce([1, 2], (a, b) => a + b)" },
];

export const objects: Contrast[] = [
  {
    note: "`prop`, `pathOr`, `pick` and `swapProps` do not read `Object.prototype`. They still read a class's getters and methods.",
    code: 'prop({}, "toString")',
  },
  {
    note: "`clone`, `isDeepEqual` and `mergeDeep` take cycles, and any depth.",
    code: "const a = {}, b = {};\na.self = a; b.self = b;\nisDeepEqual(a, b)",
  },
  {
    note: "An object that appears twice is copied once.",
    code: "const date = new Date(0);\nconst copy = clone({ a: date, b: date });\ncopy.a === copy.b",
  },
  {
    note: "`clone` shares functions and symbols, wherever they are.",
    code: "clone(new Map([[1, () => 1]]))",
  },
  {
    note: "A copied error keeps its class and its fields.",
    code: 'clone(Object.assign(new Error("a"), { code: 7 })).code',
  },
  {
    note: "`clone` and `setPath` keep the class of an instance.",
    code: "class Point { x = 1 }\nclone(new Point()) instanceof Point",
  },
  {
    note: "An instance that shows no properties equals only itself.",
    code: "class Token {}\nisDeepEqual(new Token(), new Token())",
  },
  {
    note: "`isDeepEqual` compares symbol keys.",
    code: 'const id = Symbol("id");\nisDeepEqual({ [id]: 1 }, { [id]: 2 })',
  },
  { note: "A copied Buffer is a Buffer.", code: 'clone(Buffer.from("a"))' },
  {
    note: "`isDeepEqual` and `hasSubObject` tell apart errors, URLs, boxed values and ArrayBuffers.",
    code: 'isDeepEqual(new Error("a"), new Error("b"))',
  },
  {
    note: "An object whose content cannot be read, such as a File or a promise, equals only itself.",
    code: "isDeepEqual(Promise.resolve(1), Promise.resolve(2))",
  },
  { note: "Such an object is not empty.", code: "isEmptyish(new WeakMap())" },
  { note: "Invalid Dates are equal.", code: "isDeepEqual(new Date(NaN), new Date(NaN))" },
  {
    note: "`isShallowEqual` tells apart Dates, regular expressions, errors and URLs. A Map is not equal to `{}`.",
    code: "isShallowEqual(new Date(1), new Date(2))",
  },
  {
    note: "`isEmpty` asks an iterable for one item. This uses up a generator.",
    code: "isEmpty(new Map([[1, 1]]))",
  },
  { note: "`setPath` keeps the order of keys.", code: 'setPath({ a: 1, b: 2 }, ["a"], 5)' },
  { note: "A bracket may follow a dot in a path.", code: 'stringToPath("a.[0]")' },
  { note: "A backslash escapes a quote in a path.", code: "stringToPath(\"a['b\\\\'c']\")" },
  {
    note: "An index stays text if a number cannot hold it.",
    code: 'stringToPath("99999999999999999999")',
  },
  {
    note: "`mergeAll` and `stringToPath` have a data-last form.",
    code: "pipe([{ a: 1 }, { b: 1 }], mergeAll())",
  },
];

export const textAndFunctions: Contrast[] = [
  {
    note: "The case converters see a change of case in every script.",
    code: 'toKebabCase("caféÉclair")',
  },
  {
    note: "`capitalize` and `uncapitalize` change a whole character.",
    code: 'capitalize("\\u{10428}").codePointAt(0).toString(16)',
  },
  { note: "`truncate` never cuts a surrogate pair.", code: 'truncate("ab😀😀😀", 6)' },
  { note: "`sliceString` never cuts a surrogate pair.", code: 'sliceString("a😀", 0, 2)' },
  { note: "`split` never cuts a surrogate pair.", code: 'split("a😀", "")' },
  {
    note: "`round`, `ceil` and `floor` stay exact at 16 digits and more.",
    code: "round(1e308, 2)",
  },
  {
    note: "`once` passes on `this`.",
    code: "({ id: 7, get: once(function () { return this?.id; }) }).get()",
  },
  {
    note: "`debounce` and `funnel` can wait longer than 2³¹ ms.",
    code: "let runs = 0;\ndebounce(() => runs++, { waitMs: 2 ** 32 }).call();\nsleep(9).then(() => runs)",
  },
  {
    note: "A callback that calls its own funnel keeps the gap.",
    code: 'let runs = 0;\nconst f = funnel(() => ++runs < 2 && f.call(), { minGapMs: 20, triggerAt: "both" });\nf.call();\nruns',
  },
  {
    note: "A funnel's reducer may return `undefined`.",
    code: "let runs = 0;\nfunnel(() => runs++, { reducer: () => undefined, minQuietPeriodMs: 1 }).call();\nsleep(9).then(() => runs)",
  },
  {
    note: "`allPass` and `anyPass` take any iterable of predicates.",
    code: "allPass(1, new Set([(n) => n > 0]))",
  },
];

export const badInput: Contrast[] = [
  {
    note: "`identity`, `constant` or `doNothing` is not called.",
    code: "sortBy([2, 1], identity)",
  },
  { note: "A key cannot be ordered or grouped.", code: "keys(groupBy([1], () => () => 1)).length" },
  { note: "A count, an index or a callback has the wrong type.", code: 'take([1, 2, 3], "2")' },
  {
    note: "An item of `sum`, `sumBy`, `product`, `mean`, `meanBy` or `median` is text.",
    code: 'sum(["1", "2"])',
  },
  { note: "Arithmetic gets anything but two numbers or two bigints.", code: 'add("a", "b")' },
  { note: "A number is missing.", code: "clamp(undefined, { min: 1 })" },
  { note: "A number is text.", code: 'round("1.25", 1)' },
  { note: "A range has no step.", code: "range(1, { end: 4 })" },
  { note: "A count is missing.", code: "splice([1, 2], 1, undefined, [9])" },
  {
    note: "An array holds itself.",
    code: "const items = [];\nitems.push(items);\nflat(items, Infinity)",
  },
  { note: "A text function gets something else.", code: 'startsWith("undefined", undefined)' },
  { note: "A length is `NaN`.", code: 'truncate("Hello world", NaN)' },
  { note: "A bound is not finite.", code: "randomInteger(NaN, 1)" },
  { note: "A random string's length is `NaN`.", code: "randomString(NaN)" },
  { note: "A path has an unmatched or nested bracket.", code: 'stringToPath("a[b")' },
  { note: "A path leads through a primitive.", code: 'setPath({ a: 1 }, ["a", "b"], 5)' },
  {
    note: "An object function, such as `set`, `omit` or `evolve`, gets a primitive.",
    code: 'addProp(null, "a", 1)',
  },
  {
    note: "The part to match has its content outside its keys.",
    code: "hasSubObject({ a: 1 }, new Map([[1, 2]]))",
  },
  { note: "An entry is not a pair.", code: "fromEntries([1])" },
  { note: "A key is missing.", code: "prop({ a: 1 })" },
  {
    note: "A time in `debounce` or `funnel` is negative or `NaN`.",
    code: "debounce(() => {}, { waitMs: -1 }).isPending",
  },
  {
    note: "A funnel would never run. An unknown `timing` or `triggerAt` is refused too.",
    code: "funnel(() => {}, { minGapMs: 5 }).isIdle",
  },
  {
    note: "`maxWaitMs` is below `waitMs`.",
    code: "debounce(() => {}, { waitMs: 9, maxWaitMs: 1 })",
  },
  {
    note: "`when` has only `onTrue`, or a case of `conditional` is malformed.",
    code: "when(1, (n) => n > 0, { onTrue: (n) => n })",
  },
];
