import { toArray } from "../../internal/iterable.js";
import { setKey } from "../../internal/set-key.js";
import type { ItemCallback } from "../../internal/types.js";

/** Files an item under its key, and returns the groups. */
export function addToGroup(name: string, groups: object, key: PropertyKey, item: unknown): object {
  const members = (groups as Record<PropertyKey, unknown>)[key];
  // Nothing that an object inherits is an array, so this also tells own keys from inherited.
  if (Array.isArray(members)) members.push(item);
  else setKey(name, groups, key, [item]);
  return groups;
}

export function group(
  name: string,
  data: Iterable<unknown>,
  keyOf: ItemCallback<unknown, PropertyKey>,
): object {
  const items = toArray(name, data);
  const groups = {};
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    addToGroup(name, groups, keyOf(item, i, items), item);
  }
  return groups;
}
