import { toArray } from "../../internal/iterable.js";
import { setKey } from "../../internal/set-key.js";
import type { ItemCallback } from "../../internal/types.js";

/** Files each item under its key. */
export function group(
  name: string,
  data: Iterable<unknown>,
  keyOf: ItemCallback<unknown, PropertyKey>,
): object {
  const items = toArray(name, data);
  const groups: Record<PropertyKey, unknown> = {};
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const key = keyOf(item, i, items);
    const members = groups[key];
    // Nothing that an object inherits is an array, so this also tells own keys from inherited.
    if (Array.isArray(members)) members.push(item);
    else setKey(name, groups, key, [item]);
  }
  return groups;
}
