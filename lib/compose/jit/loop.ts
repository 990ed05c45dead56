import type { Operation } from "../../internal/operation.js";
import { loneTemplates, templates } from "./templates.js";

/**
 * All that the generator knows of a step. It holds no callback and no value, so a build tool can
 * make one from source text.
 */
export interface Outline {
  readonly operation: Operation;
  /** The loop reads step 2's arguments from `a2` and `b2`. Without a template, it reads `call2`. */
  readonly index: number;
  /** How many arguments its callback can read at most, if that is certain. */
  readonly reads?: number | undefined;
}

/** Each step nests the generated code further, and a parser has a limit on depth. */
export const MAX_STEPS = 100;

/** Whether a loop beats the steps' own code. One step gains only if its callback gets inlined. */
export function needsLoop(pass: readonly { readonly operation: Operation }[]): boolean {
  const { name, arrayAt } = pass[0]!.operation;
  return pass.length > 1 || (!!arrayAt && !!templates[name]);
}

/**
 * A block that runs `value` through one pass, as `runStages` does. It calls the names that
 * `runtime.ts` exports. The block for a single step takes only an array.
 */
export function loop(pass: readonly Outline[]): string {
  const isLone = pass.length === 1;
  const declarations: string[] = [];
  const sinks: string[] = [];
  const conditions: string[] = [];
  let names = 0;
  let result = "";
  let length = "source.length";
  const local = (): string => `v${names++}`;
  const state = (initial: string): string => {
    const variable = local();
    declarations.push(`let ${variable} = ${initial};`);
    return variable;
  };

  /** The steps from `at` on, with a new count of the items. Each counter in a loop costs time. */
  function counting(at: number, item: string, stop: string): string {
    let position: string | undefined;
    const body = write(at, item, stop, () => (position ??= local()));
    return position ? `const ${position} = ${state("0")}++;\n${body}` : body;
  }

  function write(at: number, item: string, stop: string, position: () => string): string {
    const step = pass[at];
    if (!step) {
      result = state("[]");
      // On V8, `push` can double the loop's time when the item comes from a conditional expression.
      return `${result}[${position()}] = ${item};`;
    }
    const { operation, index, reads = Infinity } = step;
    const [a, b] = [`a${index}`, `b${index}`];
    const array = (): string =>
      isLone ? "source" : state(at > 0 ? "noArray" : "Array.isArray(source) ? source : noArray");
    const template = (isLone && loneTemplates[operation.name]) || templates[operation.name];
    if (!template) {
      const next = local();
      const rest = operation.ends ? "" : counting(at + 1, next, "return true;");
      const sink = state(
        `call${index}.operation.stage((${next}) => {\n${rest}\nreturn false;\n}, ${array()}, call${index}.a, call${index}.b)`,
      );
      if (operation.ends) result = `${sink}.result()`;
      sinks.unshift(sink);
      return `if (${sink}(${item})) ${stop}`;
    }
    const call = (...given: string[]): string => {
      given.push(item);
      if (reads > given.length) given.push(position());
      if (reads > given.length) given.push(array());
      return `${a}(${given.join(", ")})`;
    };
    const rest = (next: string, isOneForOne?: boolean): string =>
      isOneForOne ? write(at + 1, next, stop, position) : counting(at + 1, next, stop);
    const fragment = template({ item, a, b, position, call, state, local, rest, stop });
    result = fragment.result ?? result;
    length = fragment.length ?? length;
    if (fragment.wantsItems) conditions.push(fragment.wantsItems);
    return fragment.body;
  }

  const body = write(0, "item", "break pass;", () => "i");
  let code = `for (let i = 0; i < ${length}; i++) {\nconst item = source[i];\n${body}\n}`;
  if (!isLone)
    code = `if (Array.isArray(source)) ${code} else {\nlet i = -1;\nfor (const item of source) {\ni++;\n${body}\n}\n}`;
  const wanted = [...sinks, ...conditions].join(" && ");
  if (wanted) code = `if (!(${wanted})) source[Symbol.iterator]().return?.();\nelse ${code}`;
  code = `pass: ${code}`;
  const closing = sinks.map((sink) => `${sink}?.close?.();`).join("\n");
  return `{
const source = ${isLone ? "value" : sourceOf(pass[0]!)};
${declarations.join("\n")}
${closing ? `try {\n${code}\n} finally {\n${closing}\n}` : code}
value = ${result};
}`;
}

/** The source as the first step takes it: read to its end if the callback declares the array. */
function sourceOf({
  operation: { name, arrayAt = Infinity },
  index,
  reads = Infinity,
}: Outline): string {
  const given = `(${JSON.stringify(name)}, value)`;
  if (reads <= arrayAt) return `checkIterable${given}`;
  const declares = templates[name]
    ? `a${index}.length > ${arrayAt}`
    : `declaresArray(call${index})`;
  return `Array.isArray(value) || ${declares} ? toArray${given} : checkIterable${given}`;
}
