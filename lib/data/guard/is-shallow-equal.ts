import { type Kind, kindOf } from "../../internal/kind.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { Dictionary } from "../object/types.js";
import { isObjectType, isPlainObject } from "./objects.js";
import { ownParts, partsOf, sameValue, sharedKeys } from "./parts.js";
import type { AnyValue, IfNarrower } from "./types.js";

const isKeyed = (kind: Kind): boolean =>
  kind === "plain" || kind === "instance" || kind === "array";

function sameItems(a: unknown[], b: unknown[]): boolean {
  for (let i = 0; i < a.length; i++) if (!sameValue(a[i], b[i])) return false;
  return a.length === b.length;
}

function sameFields(a: Dictionary, b: Dictionary): boolean {
  const keys = sharedKeys(a, b);
  if (!keys) return false;
  for (let i = 0; i < keys.length; i++) if (!sameValue(a[keys[i]!], b[keys[i]!])) return false;
  return true;
}

function shallowEqual(a: unknown, b: unknown): boolean {
  if (a === b || !isObjectType(a) || !isObjectType(b)) return sameValue(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return sameItems(a, b);
  if (isPlainObject(a) && isPlainObject(b)) return sameFields(a, b);
  const parts = isKeyed(kindOf(a)) && isKeyed(kindOf(b)) ? ownParts(a, b) : partsOf(a, b);
  return typeof parts === "boolean" ? parts : !parts.unpaired && sameItems(parts.left, parts.right);
}

const operation: Operation = { name: "isShallowEqual", run: shallowEqual };

/**
 * Checks whether two objects, arrays, Maps or Sets hold the same values, one level deep. The values
 * are compared with {@link isStrictEqual}. This is enough to detect a change in data that is never
 * mutated. Dates and other built-in values are compared by what they hold. A value whose content
 * cannot be read, such as a `File`, equals only itself.
 *
 * @example
 * ```ts
 * const tags = ["gift"];
 * isShallowEqual({ id: 7, tags }, { id: 7, tags }); // => true
 * isShallowEqual({ id: 7, tags }, { id: 7, tags: ["gift"] }); // => false
 * ```
 */
export function isShallowEqual<T, Other extends T>(
  data: T,
  other: IfNarrower<T, Other>,
): data is Other;
export function isShallowEqual<T>(data: T, other: T): boolean;
export function isShallowEqual<T, Other extends T & AnyValue>(
  other: IfNarrower<T, Other>,
): (data: T) => data is Other;
export function isShallowEqual<T>(other: T): (data: T) => boolean;
export function isShallowEqual(a: unknown, b?: unknown): unknown {
  return arguments.length < 2 ? toStep(operation, a) : shallowEqual(a, b);
}
