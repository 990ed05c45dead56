import { type Operation, toStep } from "../../internal/operation.js";
import { ORDINARY_DEPTH } from "../object/access.js";
import type { Dictionary } from "../object/types.js";
import { Fingerprints } from "./fingerprint.js";
import { isObjectType, isPlainObject } from "./objects.js";
import { type Parts, partsOf, sameValue, sharedKeys } from "./parts.js";
import type { AnyValue, IfNarrower } from "./types.js";

/** Compares by recursion. `undefined` means that the data is too deep, or holds a Set of objects. */
function compareOrdinary(a: unknown, b: unknown, depth: number): boolean | undefined {
  if (a === b) return true;
  if (!isObjectType(a) || !isObjectType(b)) return sameValue(a, b);
  if (depth > ORDINARY_DEPTH) return undefined;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && compareLists(a, b, depth + 1);
  }
  if (isPlainObject(a) && isPlainObject(b)) return compareRecords(a, b, depth + 1);
  const parts = partsOf(a, b);
  if (typeof parts === "boolean") return parts;
  return parts.unpaired ? undefined : compareLists(parts.left, parts.right, depth + 1);
}

function compareLists(a: unknown[], b: unknown[], depth: number): boolean | undefined {
  for (let i = 0; i < a.length; i++) {
    const equal = compareOrdinary(a[i], b[i], depth);
    if (!equal) return equal;
  }
  return true;
}

function compareRecords(a: Dictionary, b: Dictionary, depth: number): boolean | undefined {
  const keys = sharedKeys(a, b);
  if (!keys) return false;
  for (let i = 0; i < keys.length; i++) {
    const equal = compareOrdinary(a[keys[i]!], b[keys[i]!], depth);
    if (!equal) return equal;
  }
  return true;
}

/** Yields each pair of values that it needs compared, and is told whether they are equal. */
type Comparison = Generator<[unknown, unknown], boolean, boolean>;

function* matchParts({ left, right, unpaired }: Parts, prints: Fingerprints): Comparison {
  for (let i = 0; i < left.length; i++) if (!(yield [left[i], right[i]])) return false;
  return !unpaired || (yield* matchInAnyOrder(...unpaired, prints));
}

function* matchInAnyOrder(items: unknown[], others: unknown[], prints: Fingerprints): Comparison {
  const byPrint = new Map<number, unknown[]>();
  for (const other of others) {
    const print = prints.of(other);
    const alike = byPrint.get(print);
    if (alike) alike.push(other);
    else byPrint.set(print, [other]);
  }
  for (const item of items) {
    const candidates = byPrint.get(prints.of(item)) ?? [];
    let match = 0;
    while (match < candidates.length && !(yield [item, candidates[match]])) match++;
    if (match === candidates.length) return false;
    // The matched candidate is used up, and the last one takes its place.
    candidates[match] = candidates.at(-1);
    candidates.pop();
  }
  return true;
}

/**
 * Compares without recursion. A pair is taken as equal from the moment it is entered, which ends
 * cycles; when a pair turns out unequal, all that was assumed since then is taken back.
 */
function compareAnyDepth(first: unknown, second: unknown): boolean {
  const assumed = new Map<object, Set<object>>();
  const prints = new Fingerprints();
  const history: [Set<object>, object][] = [];
  const open: { comparison: Comparison; since: number }[] = [];

  const enter = (a: unknown, b: unknown): boolean => {
    if (a === b || !isObjectType(a) || !isObjectType(b)) return sameValue(a, b);
    const partners = assumed.get(a) ?? new Set();
    if (partners.has(b)) return true;
    const parts = partsOf(a, b);
    if (typeof parts === "boolean") return parts;
    open.push({ comparison: matchParts(parts, prints), since: history.length });
    assumed.set(a, partners.add(b));
    history.push([partners, b]);
    return true;
  };

  let equal = enter(first, second);
  while (open.length > 0) {
    const next = open.at(-1)!.comparison.next(equal);
    if (next.done) {
      const { since } = open.pop()!;
      equal = next.value;
      if (!equal) for (const [partners, b] of history.splice(since)) partners.delete(b);
    } else {
      equal = enter(...next.value);
    }
  }
  return equal;
}

export function deepEqual(a: unknown, b: unknown): boolean {
  return compareOrdinary(a, b, 0) ?? compareAnyDepth(a, b);
}

const operation: Operation = { name: "isDeepEqual", run: deepEqual };

/**
 * Checks whether two values have the same content, at any depth and with cycles.
 *
 * - `NaN` equals itself, as does an invalid Date, and `0` equals `-0`.
 * - Objects need the same class and own keys, in any order. Symbol keys count too.
 * - A Set's items match in any order. That takes linear time, unless many items differ only below
 *   their eighth level. A Map's keys must be identical, and its values equal.
 * - Dates, regular expressions, errors, URLs, `Headers`, `FormData`, Temporal values and binary
 *   data are compared by what they hold.
 * - A value whose content cannot be read equals only itself. Examples are a function, a promise, a
 *   `File`, a `Response`, and an instance with `#private` fields or with no properties.
 * - A built-in value from another realm, such as an iframe, counts like one from this realm.
 *
 * @example
 * ```ts
 * isDeepEqual({ tags: new Set(["a", "b"]) }, { tags: new Set(["b", "a"]) }); // => true
 * filter([[0, 0], [0, 1]], isDeepEqual([0, 1])); // => [[0, 1]]
 * ```
 */
export function isDeepEqual<T, Other extends T>(
  data: T,
  other: IfNarrower<T, Other>,
): data is Other;
export function isDeepEqual<T>(data: T, other: T): boolean;
export function isDeepEqual<T, Other extends T & AnyValue>(
  other: IfNarrower<T, Other>,
): (data: T) => data is Other;
export function isDeepEqual<T>(other: T): (data: T) => boolean;
export function isDeepEqual(a: unknown, b?: unknown): unknown {
  return arguments.length < 2 ? toStep(operation, a) : deepEqual(a, b);
}
