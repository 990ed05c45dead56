import type { Role } from "../../internal/roles.js";
import * as roles from "../../internal/roles.js";

/** The names and code from which a template writes one step of a loop. */
export interface Slots {
  /** The variable that holds the current item. */
  readonly item: string;
  /** The parameters that hold the step's arguments. */
  readonly a: string;
  readonly b: string;
  /** A call of the callback with these arguments, and then the index and array if it gets them. */
  call(...leading: string[]): string;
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
  /** A condition without which the loop reads no item at all. */
  readonly wantsItems?: string;
}

export type Template = (slots: Slots) => Fragment;

function visit({ call, item }: Slots): string {
  return call(item);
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
const itemTemplates: { readonly [R in Role]?: Template } = {
  [roles.MAP](s) {
    const output = s.local();
    return { body: `const ${output} = ${visit(s)};\n${s.rest(output)}` };
  },
  [roles.FILTER]: (s) => ({ body: `if (${visit(s)}) {\n${s.rest(s.item)}\n}` }),
  [roles.FLAT_MAP](s) {
    const [output, list, at, inner] = [s.local(), s.local(), s.local(), s.local()];
    return {
      body: `const ${output} = ${visit(s)}, ${list} = Array.isArray(${output}) ? ${output} : [${output}];
for (let ${at} = 0; ${at} < ${list}.length; ${at}++) {
const ${inner} = ${list}[${at}];\n${s.rest(inner)}\n}`,
    };
  },
  [roles.FOR_EACH]: (s) => ({ body: `${visit(s)};\n${s.rest(s.item)}` }),
  [roles.TAKE]: (s) => ({
    body: `${s.rest(s.item)}\nif (--${s.state(s.a)} < 1) ${s.stop}`,
    wantsItems: `${s.a} >= 1`,
  }),
  [roles.TAKE_WHILE]: (s) => ({ body: `if (!${visit(s)}) ${s.stop}\n${s.rest(s.item)}` }),
  [roles.DROP](s) {
    const left = s.state(s.a);
    return { body: `if (${left} >= 1) ${left}--; else {\n${s.rest(s.item)}\n}` };
  },
  [roles.DROP_WHILE](s) {
    const open = s.state("false");
    return { body: `if (${open} ||= !${visit(s)}) {\n${s.rest(s.item)}\n}` };
  },
  [roles.FIRST]: (s) => search(s, "true", s.item, "undefined"),
  [roles.FIND]: (s) => search(s, visit(s), s.item, "undefined"),
  [roles.SOME]: (s) => search(s, visit(s), "true", "false"),
  [roles.EVERY]: (s) => search(s, `!${visit(s)}`, "false", "true"),
};

/** Folds, with how many parameters a callback may declare. */
const foldTemplates: { readonly [R in Role]?: readonly [parameters: number, Template] } = {
  [roles.REDUCE]: [
    3,
    (s) => {
      const result = s.state(s.b);
      return { body: `${result} = ${s.call(result, s.item)};`, result };
    },
  ],
  // `sum` counts -0 as 0.
  [roles.SUM]: [0, (s) => sumOf(s, `${s.item} === 0 ? 0 : ${s.item}`, "sum")],
  [roles.SUM_BY]: [2, (s) => sumOf(s, visit(s), "sumBy")],
  [roles.GROUP_BY]: [
    2,
    (s) =>
      tally(
        s,
        (groups, key, old) =>
          `if (Array.isArray(${old})) ${old}.push(${s.item}); else setKey("groupBy", ${groups}, ${key}, [${s.item}]);`,
      ),
  ],
  [roles.COUNT_BY]: [
    2,
    (s) =>
      tally(
        s,
        (counts, key, old) =>
          `if (typeof ${old} === "number") ${counts}[${key}] = ${old} + 1; else setKey("countBy", ${counts}, ${key}, 1);`,
      ),
  ],
};

export function itemTemplate(role: Role | undefined): Template | undefined {
  return role && itemTemplates[role];
}

/** The template of a fold, unless its callback declares the parameter that is the whole array. */
export function foldTemplate(role: Role | undefined, parameters: number): Template | undefined {
  const fold = role && foldTemplates[role];
  return fold && parameters <= fold[0] ? fold[1] : undefined;
}
