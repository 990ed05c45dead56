import type { Call } from "../../internal/operation.js";

/** The names and code from which a template writes one step of a loop. */
export interface Slots {
  /** The variable that holds the current item. */
  readonly item: string;
  /** The parameters that hold the step's arguments. */
  readonly a: string;
  readonly b: string;
  /** Declares a variable that starts anew with each run, and returns its name. */
  state(initial: string): string;
  /** A name for a variable inside the loop. */
  local(): string;
  /** The code of the steps that follow, for an item in the given variable. */
  rest(item: string): string;
  /** The statement that ends the loop. */
  readonly stop: string;
}

/** The code for one item and, from a step that ends the loop, the expression for its result. */
export interface Fragment {
  readonly body: string;
  readonly result?: string;
}

type Template = (slots: Slots) => Fragment;

/** A call of the step's callback with the item and its index. */
function visit({ a, item, state }: Slots): string {
  return `${a}(${item}, ${state("0")}++)`;
}

function search(slots: Slots, test: string, found: string, otherwise: string): Fragment {
  const result = slots.state(otherwise);
  return { body: `if (${test}) { ${result} = ${found}; ${slots.stop} }`, result };
}

function sumOf(slots: Slots, term: string, name: string): Fragment {
  const [sum, count, value] = [slots.state("0"), slots.state("0"), slots.local()];
  return {
    // The first term starts the sum, since a bigint cannot be added to 0.
    body: `const ${value} = ${term}; ${sum} = ${count}++ === 0 ? ${value} : ${sum} + ${value};`,
    result: `checkSum("${name}", ${sum})`,
  };
}

function tally(
  slots: Slots,
  update: (record: string, key: string, old: string) => string,
): Fragment {
  const [result, key, old] = [slots.state("{}"), slots.local(), slots.local()];
  return {
    body: `const ${key} = ${visit(slots)};
if (${key} !== undefined) { const ${old} = ${result}[${key}]; ${update(result, key, old)} }`,
    result,
  };
}

/** Item-by-item steps, written out. One that is missing here runs through its own `stage`. */
const itemTemplates: Readonly<Record<string, Template>> = {
  map(s) {
    const output = s.local();
    return { body: `const ${output} = ${visit(s)};\n${s.rest(output)}` };
  },
  filter: (s) => ({ body: `if (${visit(s)}) {\n${s.rest(s.item)}\n}` }),
  flatMap(s) {
    const [output, list, at, inner] = [s.local(), s.local(), s.local(), s.local()];
    return {
      body: `const ${output} = ${visit(s)}, ${list} = Array.isArray(${output}) ? ${output} : [${output}];
for (let ${at} = 0; ${at} < ${list}.length; ${at}++) {
const ${inner} = ${list}[${at}];\n${s.rest(inner)}\n}`,
    };
  },
  forEach: (s) => ({ body: `${visit(s)};\n${s.rest(s.item)}` }),
  take: (s) => ({ body: `${s.rest(s.item)}\nif (--${s.state(s.a)} < 1) ${s.stop}` }),
  takeWhile: (s) => ({ body: `if (!${visit(s)}) ${s.stop}\n${s.rest(s.item)}` }),
  dropWhile(s) {
    const open = s.state("false");
    return { body: `if (${open} ||= !${visit(s)}) {\n${s.rest(s.item)}\n}` };
  },
  first: (s) => search(s, "true", s.item, "undefined"),
  find: (s) => search(s, visit(s), s.item, "undefined"),
  some: (s) => search(s, visit(s), "true", "false"),
  every: (s) => search(s, `!${visit(s)}`, "false", "true"),
};

/** Folds, which `flow` runs on a finished array, with how many parameters a callback may declare. */
const foldTemplates: Readonly<Record<string, readonly [parameters: number, Template]>> = {
  reduce: [
    3,
    (s) => {
      const result = s.state(s.b);
      return { body: `${result} = ${s.a}(${result}, ${s.item}, ${s.state("0")}++);`, result };
    },
  ],
  // `sum` counts -0 as 0.
  sum: [0, (s) => sumOf(s, `${s.item} === 0 ? 0 : ${s.item}`, "sum")],
  sumBy: [2, (s) => sumOf(s, visit(s), "sumBy")],
  groupBy: [
    2,
    (s) =>
      tally(
        s,
        (groups, key, old) =>
          `if (Array.isArray(${old})) ${old}.push(${s.item}); else setKey("groupBy", ${groups}, ${key}, [${s.item}]);`,
      ),
  ],
  countBy: [
    2,
    (s) =>
      tally(
        s,
        (counts, key, old) =>
          `if (typeof ${old} === "number") ${counts}[${key}] = ${old} + 1; else setKey("countBy", ${counts}, ${key}, 1);`,
      ),
  ],
};

export function itemTemplate({ operation: { name }, a }: Call): Template | undefined {
  // Only its stage knows how to take nothing without reading an item.
  if (name === "take" && !(a >= 1)) return undefined;
  return Object.hasOwn(itemTemplates, name) ? itemTemplates[name] : undefined;
}

export function foldTemplate({ operation: { name }, a }: Call): Template | undefined {
  if (!Object.hasOwn(foldTemplates, name)) return undefined;
  const [parameters, template] = foldTemplates[name]!;
  return ((a as { length: number } | undefined)?.length ?? 0) <= parameters ? template : undefined;
}
