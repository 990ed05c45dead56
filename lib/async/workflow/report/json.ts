import { isError, isMap, isSet } from "../../../internal/realm.js";
import { setOwn } from "../../../internal/set-own.js";

const deepest = 200;

/**
 * Copies a value such that `JSON.stringify` cannot throw on it and does not reduce an error, a Map
 * or a Set to `{}`.
 */
export function jsonSafe(value: unknown, around: Set<object> = new Set()): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (around.has(value)) return "[circular]";
  if (around.size >= deepest) return "[too deep]";
  around.add(value);
  try {
    const plain = plainForm(value);
    if (typeof plain !== "object" || plain === null) return jsonSafe(plain);
    if (Array.isArray(plain)) return plain.map((item) => jsonSafe(item, around));
    const copy = {};
    for (const [key, field] of Object.entries(plain)) setOwn(copy, key, jsonSafe(field, around));
    return copy;
  } catch {
    return "[unreadable]";
  } finally {
    around.delete(value);
  }
}

function plainForm(value: object): unknown {
  if ("toJSON" in value && typeof value.toJSON === "function") return value.toJSON();
  if (isError(value)) return { name: value.name, message: value.message };
  return isMap(value) || isSet(value) ? [...value] : value;
}
