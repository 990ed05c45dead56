import { fail } from "../../internal/check.js";
import { checkIterable, hasIterator } from "../../internal/iterable.js";

/** Tells whether a Result, an Option or the like holds a value. It throws on anything else. */
export type Holds = (
  name: string,
  data: unknown,
  argument?: string,
) => data is { readonly value: unknown };

type Wrap = (values: unknown) => unknown;

/** A copy of a record, whose own keys (`__proto__` too) can then simply be assigned. */
function copyRecord(name: string, record: unknown): Record<PropertyKey, unknown> {
  // `tagOf` would make a new string at each call.
  const tag = Object.prototype.toString.call(record);
  const isRecord = tag === "[object Object]" && !(Symbol.asyncIterator in (record as object));
  return isRecord ? { ...(record as object) } : fail(name, "data", "iterable or a record", record);
}

/** What `Reflect.ownKeys` gives for such a copy, in less time. */
function keysOf(record: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(record);
  const symbols = Object.getOwnPropertySymbols(record);
  return symbols.length > 0 ? keys.concat(symbols) : keys;
}

/** Wraps the values of what `callback` returns, or returns the first outcome that has none. */
export function collectEach(
  name: string,
  holds: Holds,
  wrap: Wrap,
  items: unknown,
  callback?: (item: unknown, index: number) => unknown,
): unknown {
  const values: unknown[] = [];
  const argument = callback ? "the callback's result" : "each item";
  for (const item of checkIterable(name, items as Iterable<unknown>)) {
    const outcome = callback ? callback(item, values.length) : item;
    if (!holds(name, outcome, argument)) return outcome;
    values.push(outcome.value);
  }
  return wrap(values);
}

/** Wraps the values of an iterable or a record of outcomes, or returns the first that has none. */
export function collect(name: string, holds: Holds, wrap: Wrap, outcomes: unknown): unknown {
  if (hasIterator(outcomes)) return collectEach(name, holds, wrap, outcomes);
  const record = copyRecord(name, outcomes);
  for (const key of keysOf(record)) {
    const outcome = record[key];
    if (!holds(name, outcome, `field ${String(key)}`)) return outcome;
    record[key] = outcome.value;
  }
  return wrap(record);
}

/** Maps an iterable to an array, or a record to a record. */
export function mapMembers(
  name: string,
  members: unknown,
  callback: (member: unknown, key: PropertyKey) => unknown,
): unknown {
  if (hasIterator(members)) {
    // `Array.from` with a callback takes several times as long.
    const mapped: unknown[] = [];
    for (const member of members) mapped.push(callback(member, mapped.length));
    return mapped;
  }
  const record = copyRecord(name, members);
  for (const key of keysOf(record)) record[key] = callback(record[key], key);
  return record;
}
