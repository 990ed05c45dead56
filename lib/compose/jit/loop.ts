import type { Operation } from "../../internal/operation.js";
import { DROP, DROP_WHILE, FOR_EACH, MAP, TAKE, TAKE_WHILE } from "../../internal/roles.js";
import { foldTemplate, itemTemplate, type Template } from "./templates.js";

/**
 * All that the generator knows of a step. It holds no callback and no value, so a build tool can
 * make one from source text.
 */
export interface Outline {
  /** Missing for a step that is not one of the library's operations. */
  readonly operation?: Operation;
  /** Whether its arguments allow it to run item by item. */
  readonly fusable?: boolean;
  /** How many parameters its callback declares, or `Infinity` if it may read more. */
  readonly parameters?: number;
  /** How many arguments its callback can read at most, if that is certain. */
  readonly reads?: number | undefined;
}

export function templateOf({ operation, fusable, parameters = 0 }: Outline): Template | undefined {
  const role = operation?.role;
  return (fusable && itemTemplate(role)) || foldTemplate(role, parameters);
}

/** These return a slice of an array, or the array itself, and so keep its holes. */
const KEEPS_HOLES: readonly unknown[] = [TAKE, TAKE_WHILE, DROP, DROP_WHILE, FOR_EACH];

/**
 * A loop fills holes with `undefined`. So steps that keep them are called one by one, unless `flow`
 * would fuse them too, which it does where a later one can stop the pass.
 */
export function needsLoop(steps: readonly Outline[]): boolean {
  return steps.some(
    ({ operation }, i) => !KEEPS_HOLES.includes(operation?.role) || (i > 0 && operation?.stops),
  );
}

export interface LoopOptions {
  /** An expression for the first step's name, which an error about the data shows. */
  readonly name: string;
  /** Reads the source into an array first, as a step that runs alone does. */
  readonly fromArray?: boolean;
  /** Hands that array to the callback. It is for a loop of one step. */
  readonly passesArray?: boolean;
  /**
   * The steps at which the plain pipe starts a further pass. There, an error in an earlier pass wins.
   * So the loop holds an error back until the passes before it have seen every item.
   */
  readonly seams?: readonly number[];
}

/**
 * A block that runs `value` through the steps from `start` to before `end`, in one pass. It reads
 * the arguments of step 2 from `a2` and `b2`, and its operation from `op2` if it has no template.
 */
export function loop(
  steps: readonly Outline[],
  start: number,
  end: number,
  { name, fromArray, passesArray, seams = [] }: LoopOptions,
): string {
  const declarations: string[] = [];
  const sinks: string[] = [];
  const conditions: string[] = [];
  const isMap = ({ operation }: Outline): boolean => operation?.role === MAP;
  let names = 0;
  let result = "";
  const local = (): string => `v${names++}`;
  const state = (initial: string): string => {
    const variable = local();
    declarations.push(`let ${variable} = ${initial};`);
    return variable;
  };
  // `map` does not visit items that its callback appends.
  const length = fromArray && isMap(steps[start]!) ? state("source.length") : "source.length";
  const held = seams.length > 0 ? { at: state(`${end}`), error: state("null") } : undefined;

  function collect(item: string): string {
    const keepsLength = fromArray && steps.slice(start, end).every(isMap);
    result = state(keepsLength ? `new Array(${length})` : "[]");
    // On V8, `push` can double the loop's time when the item comes from a conditional expression.
    return `${result}[${keepsLength ? "i" : `${state("0")}++`}] = ${item};`;
  }

  function callOf(i: number, given: string[]): string {
    const { reads = Infinity } = steps[i]!;
    if (reads > given.length) given.push(`${state("0")}++`, ...(passesArray ? ["source"] : []));
    return `a${i}(${given.join(", ")})`;
  }

  function write(i: number, item: string, stop: string): string {
    if (i === end) return collect(item);
    const body = writeStep(i, item, stop);
    if (!held || !seams.includes(i)) return body;
    return `if (${held.at} > ${i}) try {\n${body}\n} catch (error) { ${held.at} = ${i}; ${held.error} = error; }`;
  }

  function writeStep(i: number, item: string, stop: string): string {
    const step = steps[i]!;
    const template = templateOf(step);
    if (template) {
      const rest = (next: string): string => write(i + 1, next, stop);
      const [a, b] = [`a${i}`, `b${i}`];
      const call = (...leading: string[]): string => callOf(i, leading);
      const fragment = template({ item, a, b, call, state, local, rest, stop });
      result = fragment.result ?? result;
      if (fragment.wantsItems) conditions.push(fragment.wantsItems);
      return fragment.body;
    }
    const next = local();
    const rest = write(i + 1, next, "return true;");
    if (step.operation?.finish) result = `op${i}.finish(${result})`;
    const sink = state(`op${i}.stage((${next}) => {\n${rest}\nreturn false;\n}, a${i}, b${i})`);
    sinks.push(sink);
    return `if (${sink}(${item})) ${stop}`;
  }

  const body = write(start, "item", "break pass;");
  let pass = `for (let i = 0; i < ${length}; i++) {\nconst item = source[i];\n${body}\n}`;
  if (!fromArray) {
    pass = `if (Array.isArray(source)) ${pass} else for (const item of source) {\n${body}\n}`;
  }
  const wanted = [...sinks, ...conditions].join(" && ");
  if (wanted) pass = `if (!(${wanted})) source[Symbol.iterator]().return?.();\nelse ${pass}`;
  pass = `pass: ${pass}`;
  if (held) pass += `\nif (${held.at} < ${end}) throw ${held.error};`;
  const closing = sinks.map((sink) => `${sink}?.close?.();`).join("\n");
  return `{
const source = ${fromArray ? "toArray" : "checkIterable"}(${name}, value);
${declarations.join("\n")}
${closing ? `try {\n${pass}\n} finally {\n${closing}\n}` : pass}
value = ${result};
}`;
}
