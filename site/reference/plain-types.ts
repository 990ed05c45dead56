// What the library's helper types mean to a caller. A helper that computes nothing needs no rule.
import ts from "typescript";
import { parseType } from "./syntax.js";

/** Takes the plain forms of a type's arguments. */
type Rule = (...given: string[]) => string;

/** The constraints that stand for a container, and that container with a value and an error type. */
export const CONTAINERS: readonly (readonly [RegExp, Rule])[] = [
  [/^(Collection|Iterable<unknown>)$/, (t) => `Iterable<${t}>`],
  [/^(Expected<)?AnyResult\b|^Result<unknown, unknown>$/, (t, e) => `Result<${t}, ${e}>`],
  [/^(Expected<)?AnyOption\b/, (t) => `Option<${t}>`],
  [/^AnyRemoteData$/, (t, e) => `RemoteData<${t}, ${e}>`],
  [/^AnyThese$/, (t, e) => `These<${t}, ${e}>`],
  [/^AnyTask$/, (t, e) => `Task<${t}, ${e}>`],
  [/^Iterable<AnyTask>$/, (t, e) => `Iterable<Task<${t}, ${e}>>`],
  [/^Tasks<\w+>$/, (t, e) => `Task<${t}, ${e}>[]`],
  [/^(Work|ExpectedWork<.*>|Source)$/, (t, e) => `Task<${t}, ${e}> | Result<${t}, ${e}>`],
  [/^Many$/, (t) => `Source<${t}>`],
];

/** The type argument at `index` of a container, or of each container in a union or an array. */
function held(index: number): Rule {
  const pick = (type: ts.TypeNode): string => {
    if (ts.isUnionTypeNode(type)) return type.types.map(pick).join(" | ");
    if (ts.isArrayTypeNode(type)) return pick(type.elementType);
    if (/^Awaited</.test(type.getText()))
      return pick((type as ts.TypeReferenceNode).typeArguments![0]!);
    const argument = ts.isTypeReferenceNode(type) && type.typeArguments?.[index];
    return argument ? argument.getText() : "unknown";
  };
  return (container) => pick(parseType(container));
}

const value = held(0);
const error = held(1);
const first: Rule = (type) => type;
const second: Rule = (_, type) => type;
const items: Rule = (data) => `(${value(data)})[]`;
const maybeItem: Rule = (data) => `${value(data)} | undefined`;

/** The same entry for each of these names, which spaces separate. */
export function each<T>(names: string, entry: T): Record<string, T> {
  return Object.fromEntries(names.split(" ").map((name) => [name, entry]));
}

/** By the helper's name. `Task.Mapped` is the rule for `Mapped` on the pages of Task. */
export const PLAIN_TYPES: Readonly<Record<string, Rule>> = {
  // These steer inference or improve an error message.
  ...each("NoInfer Fixed Plain Expected Like Task.Mapped MappedError Handled OutcomeOf", first),
  ...each("Fresh Unused Certain Output Flat", first),
  ...each("InPipe OfKind Wrapper ErrorFor", second),
  ...each("Literal KeepAny Overlapping Takes NotAPromise", () => "unknown"),

  // These take a container apart.
  ...each("ItemOf ValueOf WorkValue", value),
  ...each("ErrorOf WorkError ErrorsOf", error),
  ValuesOf: (tasks) => `${value(tasks)}[]`,
  ResultsOf: (tasks) => `Result<${value(tasks)}, ${error(tasks)}>[]`,
  Failing: (task, added = "never") => `Task<${value(task)}, ${error(task)} | ${added}>`,

  // These keep what is known about a tuple, a literal or an array that is not empty.
  ...each("Dropped Filtered Reordered Reversed Sampled Thinned", items),
  ...each("At First Last Only", maybeItem),
  ...each("CamelCased Delimited Joined TitleCased Truncated", () => "string"),
  Answered: (_data, _answer, found) => found,
  Between: () => "number",
  Chunked: (data) => `NonEmptyArray<${value(data)}>[]`,
  IfAny: (_data, result, empty = "undefined") => `${result} | ${empty}`,
  Mapped: (_data, item) => `${item}[]`,
  Repeated: (item) => `${item}[]`,
  Several: (item) => `${item}[]`,
  Split: () => "string[]",
  Zipped: (data, other) => `[${value(data)}, ${value(other)}][]`,
  ...each("Grouped PartialRecord Stream.Groups", (key, item) => {
    return `Partial<Record<${key}, ${item}>>`;
  }),
  ...each("Extended Workflow.Context Durable.Context EndpointBuilder.Context", (data, added) => {
    return `${data} & (${added})`;
  }),

  // Short names for long unions.
  SortKey: () => "number | string | Date",
  NoPromise: () => "object",
  Nothing: () => "{}",
  "Task.Key": () => "string | number",
  "Stream.Bytes": () => "Uint8Array",
  "Stream.TextSource": () => "Source<string | Uint8Array>",
  "Stream.Sink": (item) => `WritableStream<${item}> | NodeJS.WritableStream`,
  "Middleware.Guard": (added) => (added === "never" ? "Generic" : `Generic<Result.Err<${added}>>`),
  Runnable: (...given) => `Workflow<${given.slice(0, 3)}>`,

  // Callbacks, without the parameters that few callers use.
  ItemCallback: (item, out) => `(item: ${item}, index: number) => ${out}`,
  Visitor: (data, out) => `(item: ${value(data)}, index: number) => ${out}`,
  ValueCallback: (data, out) => `(value: ${data}[keyof ${data}], key: string) => ${out}`,
  Step: (input, out) => `(input: ${input}) => ${out}`,
  OrCall: (input, out) => `${out} | ((${input === "void" ? "" : `input: ${input}`}) => ${out})`,
  OrderRules: (item) => `NonEmptyArray<(item: ${item}) => number | string | Date>`,
  Reducer: (item, total) => `(total: ${total}, item: ${item}, index: number) => ${total}`,
  Zipper: (item, other, out) => `(item: ${item}, other: ${other}, index: number) => ${out}`,
  "Stream.Reducer": (item, total) =>
    `(total: ${total}, item: ${item}, context: Context) => ${total} | Promise<${total}>`,
  "Task.Callback": (input, out) => `(value: ${input}, call: Cancellable) => ${out}`,
  "Stream.Effect": (item) => `(item: ${item}, context: Context) => unknown`,
};
