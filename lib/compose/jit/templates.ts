// The code that a generated loop holds for an operation, under the operation's name. It is kept
// apart from the operations, so that it stays out of bundles that generate nothing.

/** The names and code from which a template writes one step of a loop. */
export interface Slots {
  /** The variable that holds the current item. */
  readonly item: string;
  /** The variables that hold the step's arguments. */
  readonly a: string;
  readonly b: string;
  /** The variable that counts the items before this one that reached the step. */
  position(): string;
  /** A call of the callback. The item, the index and the array follow the `leading` arguments. */
  call(...leading: string[]): string;
  /** Declares a variable that starts anew with each run, and returns its name. */
  state(initial: string): string;
  /** A name for a variable inside the loop. */
  local(): string;
  /** The code of the steps that follow. `isOneForOne` says that they get each item of this step. */
  rest(item: string, isOneForOne?: boolean): string;
  /** The statement that ends the loop. */
  readonly stop: string;
}

/** The code for one item and, from a step that ends the loop, the expression for its result. */
export interface Fragment {
  readonly body: string;
  readonly result?: string;
  /** A condition without which the loop reads no item at all. */
  readonly wantsItems?: string;
  /** An expression for how many items of an array to read, if not all. */
  readonly length?: string;
}

export type Template = (slots: Slots) => Fragment;

function search(s: Slots, test: string, found: string, otherwise: string): Fragment {
  const result = s.state(otherwise);
  return { body: `if (${test}) { ${result} = ${found}; ${s.stop} }`, result };
}

function sumOf(s: Slots, term: string, name: string): Fragment {
  const [sum, value] = [s.state("0"), s.local()];
  return {
    // The first term starts the sum, since a bigint cannot be added to 0.
    body: `const ${value} = ${term}; ${sum} = ${s.position()} === 0 ? ${value} : ${sum} + ${value};`,
    result: `checkSum("${name}", ${sum})`,
  };
}

function tally(s: Slots, update: (record: string, key: string, old: string) => string): Fragment {
  const [result, key, old] = [s.state("{}"), s.local(), s.local()];
  return {
    body: `const ${key} = ${s.call()}, ${old} = ${result}[${key}];\n${update(result, key, old)}`,
    result,
  };
}

/** An operation that is missing here runs through its own `stage`. */
export const templates: { readonly [name: string]: Template | undefined } = {
  map(s) {
    const output = s.local();
    return { body: `const ${output} = ${s.call()};\n${s.rest(output, true)}` };
  },
  filter: (s) => ({ body: `if (${s.call()}) {\n${s.rest(s.item)}\n}` }),
  flatMap(s) {
    const [output, list, at, inner] = [s.local(), s.local(), s.local(), s.local()];
    return {
      body: `const ${output} = ${s.call()}, ${list} = Array.isArray(${output}) ? ${output} : [${output}];
for (let ${at} = 0; ${at} < ${list}.length; ${at}++) {
const ${inner} = ${list}[${at}];\n${s.rest(inner)}\n}`,
    };
  },
  forEach: (s) => ({ body: `${s.call()};\n${s.rest(s.item, true)}` }),
  take: (s) => ({
    body: `${s.rest(s.item, true)}\nif (--${s.state(s.a)} < 1) ${s.stop}`,
    wantsItems: `${s.a} >= 1`,
  }),
  takeWhile: (s) => ({ body: `if (!${s.call()}) ${s.stop}\n${s.rest(s.item, true)}` }),
  drop(s) {
    const left = s.state(s.a);
    return { body: `if (${left} >= 1) ${left}--; else {\n${s.rest(s.item)}\n}` };
  },
  dropWhile: (s) => ({ body: `if (${s.state("false")} ||= !${s.call()}) {\n${s.rest(s.item)}\n}` }),
  first: (s) => search(s, "true", s.item, "undefined"),
  find: (s) => search(s, s.call(), s.item, "undefined"),
  findIndex: (s) => search(s, s.call(), s.position(), "-1"),
  some: (s) => search(s, s.call(), "true", "false"),
  every: (s) => search(s, `!${s.call()}`, "false", "true"),
  reduce(s) {
    const result = s.state(s.b);
    return { body: `${result} = ${s.call(result)};`, result };
  },
  // `sum` counts -0 as 0.
  sum: (s) => sumOf(s, `${s.item} === 0 ? 0 : ${s.item}`, "sum"),
  sumBy: (s) => sumOf(s, s.call(), "sumBy"),
  meanBy(s) {
    const [total, count, term] = [s.state("0"), s.state("0"), s.local()];
    return {
      body: `const ${term} = ${s.call()};
if (typeof ${term} !== "number") fail("meanBy", "the callback's result", "a number", ${term});
${total} += ${term}; ${count}++;`,
      result: `${total} / ${count}`,
    };
  },
  groupBy: (s) =>
    tally(
      s,
      (groups, key, old) =>
        `if (Array.isArray(${old})) ${old}.push(${s.item}); else setKey("groupBy", ${groups}, ${key}, [${s.item}]);`,
    ),
  countBy: (s) =>
    tally(
      s,
      (counts, key, old) =>
        `if (typeof ${old} === "number") ${counts}[${key}] = ${old} + 1; else setKey("countBy", ${counts}, ${key}, 1);`,
    ),
};

function leadingRun(s: Slots, slice: (count: string) => string): Fragment {
  const count = s.state("0");
  return {
    body: `if (!${s.call()}) ${s.stop}\n${count}++;`,
    result: `plain(source.slice(${slice(count)}))`,
  };
}

/** A step that is alone in its pass does as its `run` does. These need not collect item by item. */
export const loneTemplates: typeof templates = {
  map(s) {
    const result = s.state("new Array(source.length)");
    return { body: `${result}[i] = ${s.call()};`, result, length: `${result}.length` };
  },
  forEach: (s) => ({ body: `${s.call()};`, result: "source" }),
  takeWhile: (s) => leadingRun(s, (count) => `0, ${count}`),
  dropWhile: (s) => leadingRun(s, (count) => count),
};
