// What the plugin knows of Millrace's exports. It learns this by calling them, so a new function
// needs no entry in a list, unless its direct call needs a guard.
import { isDeepStrictEqual } from "node:util";
import * as millrace from "../../index.js";
import type { Operation, TaggedStep } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";

const exported: Record<string, unknown> = millrace;

/** The entry that each namespace of the root entry stands for. */
export const NAMESPACES: ReadonlyMap<string, string> = new Map(
  Object.keys(exported)
    .filter((name) => /^[A-Z]/.test(name) && typeof exported[name] === "object")
    .map((name) => [name, `millrace/${name.replace(/\B[A-Z]/g, "-$&").toLowerCase()}`]),
);

/** What a function makes when it is called with a certain number of arguments. */
export interface Maker {
  /** Set if the step works item by item. */
  readonly operation: Operation | undefined;
  /** Whether `f(data, a)` can stand for `f(a)(data)`, whatever `data` and `a` are. */
  readonly isDirect: boolean;
  /** Whether `f(data, a)` refuses a bad `a` as `f(a)` does, even if `data` is bad too. */
  readonly checksFirst: boolean;
}

/** These may print, wait, keep state or answer by chance, so the plugin does not examine them. */
const HAS_EFFECTS = /^(Task|Stream|Workflow|Middleware|Trace)\.|^random|Async$|Promise$/;

/** What the sample arguments have been asked since `outcomeOf` began. */
let asked: unknown[] = [];

/** Stands for any callback of the user's. */
export const callback = (...given: unknown[]): unknown => asked.push(given) && given[0];
const STATES = "ok err both some none notAsked loading failure success".split(" ");
const handlers = Object.fromEntries(STATES.map((state) => [state, callback]));
const oneShot = { next: () => callback({ done: true }), [Symbol.iterator]: (): unknown => oneShot };
/** New for each use, since a call may change one: `Lens.set` takes a Map for a lens. */
function samples(): unknown[] {
  return [callback, 1, true, "a", [1], [callback], handlers, new Set([1]), new Map(), oneShot];
}

function functionNamed(name: string): UnknownFunction | undefined {
  const found = name.split(".").reduce((owner, key) => Object(owner)[key], exported);
  return typeof found === "function" ? found : undefined;
}

function outcomeOf(work: () => unknown): { value?: unknown; error?: string; asked: unknown[] } {
  asked = [];
  try {
    return { value: work(), asked };
  } catch (error) {
    return { error: String(error), asked };
  }
}

/** The step that a function makes from these arguments, if it accepts them. */
export function stepFrom(name: string, args: readonly unknown[]): TaggedStep | undefined {
  const { value } = outcomeOf(() => functionNamed(name)?.(...args));
  // Called data first, `pipe(f)` and `last([f])` only hand a function back.
  return typeof value === "function" && value !== callback ? (value as TaggedStep) : undefined;
}

/** Whether the step for these arguments does nothing but call its function data first. */
function onlyCalls(name: string, args: readonly unknown[]): boolean {
  const step: UnknownFunction & TaggedStep = stepFrom(name, args)!;
  const { a, b } = step["~step"] ?? { a: args[0], b: args[1] };
  // A step may prepare its argument, as `isIncludedIn` makes a Set.
  if (asked.length > 0 || a !== args[0] || b !== args[1]) return false;
  // It may pass further arguments on, or its function may choose its form by the type of the data.
  return [...samples(), undefined, millrace.Result.ok(1), millrace.Option.some(1)].every((data) =>
    isDeepStrictEqual(
      outcomeOf(() => step(data, 0)),
      outcomeOf(() => functionNamed(name)!(data, ...args)),
    ),
  );
}

function examine(name: string, count: number): Maker | undefined {
  if (count > 2 || HAS_EFFECTS.test(name)) return undefined;
  // If a step has one argument fewer, a call with this many may be data first.
  if (count > 0 && makerOf(name, count - 1)?.isDirect) return undefined;
  let lists: unknown[][] = [[]];
  for (let i = 0; i < count; i++)
    lists = lists.flatMap((list) => samples().map((a) => [...list, a]));
  const accepted = lists.filter((args) => stepFrom(name, args));
  if (!accepted[0]) return undefined;
  const operation = stepFrom(name, accepted[0])!["~step"]?.operation;
  // `flat(2)` is a step, but `flat([2])` is an array.
  const others = lists.filter((args) => !accepted.includes(args));
  const errorOf = (...args: unknown[]) => outcomeOf(() => functionNamed(name)!(...args)).error;
  return {
    operation: operation?.stage && operation,
    isDirect:
      others.every((args) => errorOf(...args)) && accepted.every((args) => onlyCalls(name, args)),
    checksFirst: [...others, [null, null].slice(0, count)].every(
      (args) => !errorOf(...args) || errorOf(...args) === errorOf(null, ...args),
    ),
  };
}

const makers = new Map<string, Maker | undefined>();

/** @param name - A path from the root entry, such as `map` or `Result.map`. */
export function makerOf(name: string, count: number): Maker | undefined {
  const key = `${name} ${count}`;
  if (!makers.has(key)) makers.set(key, examine(name, count));
  return makers.get(key);
}
