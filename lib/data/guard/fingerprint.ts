import { kindOf } from "../../internal/kind.js";
import type { Dictionary } from "../object/types.js";
import { binaryItems, flatEntries } from "./parts.js";

/** How many levels of an object its fingerprint covers. The limit also ends cycles. */
const LEVELS = 8;

/** Joins two numbers into one that depends on both and on their order. */
function mix(a: number, b: number): number {
  const mixed = Math.imul(Math.imul(a, 0x9e3779b1) ^ b, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/**
 * Gives deeply equal values the same number, and most others different ones. An item of a Set then
 * has to be compared only with the items that share its number.
 */
export class Fingerprints {
  /** Numbers for the values that are compared by identity. */
  readonly #ids = new Map<unknown, number>();
  /** Finished fingerprints by level, so that a shared branch is read once. */
  readonly #known: Map<object, number>[] = [];

  of(value: unknown, level = 0): number {
    if (typeof value !== "object" || value === null) return this.#idOf(value);
    if (level === LEVELS) return 0;
    this.#known[level] ??= new Map();
    const known = this.#known[level];
    const print = known.get(value) ?? this.#ofObject(value, level + 1);
    known.set(value, print);
    return print;
  }

  #idOf(value: unknown): number {
    if (!this.#ids.has(value)) this.#ids.set(value, this.#ids.size + 1);
    return this.#ids.get(value)!;
  }

  #ofObject(value: object, level: number): number {
    switch (kindOf(value)) {
      case "array":
        return this.#ofList(value as unknown[], level);
      case "binary":
        return this.#ofList(binaryItems(value), level);
      case "entries":
        return this.#ofList(flatEntries(value), level);
      case "boxed":
        return this.#idOf(value.valueOf());
      case "text":
        return this.#idOf(String(value));
      case "opaque":
        return this.#idOf(value);
      case "map":
        return this.#ofPairs(value as Map<unknown, unknown>, level);
      case "set":
        return this.#ofPairs(
          Array.from(value as Set<unknown>, (item) => [0, item]),
          level,
        );
      case "error":
        return this.#ofPairs(
          Object.entries({ ...value, message: (value as Error).message }),
          level,
        );
      default:
        return this.#ofPairs(Object.entries(value as Dictionary), level);
    }
  }

  #ofList(items: ArrayLike<unknown>, level: number): number {
    let print = 1;
    for (let i = 0; i < items.length; i++) print = mix(print, this.of(items[i], level));
    return print;
  }

  /** A sum, since the order of the pairs must not count. */
  #ofPairs(pairs: Iterable<readonly unknown[]>, level: number): number {
    let print = 0;
    for (const [key, value] of pairs)
      print = (print + mix(this.#idOf(key), this.of(value, level))) | 0;
    return print;
  }
}
