import { fail, show } from "../../internal/check.js";
import { kindOf } from "../../internal/kind.js";
import { readKey, withKey } from "./access.js";

/** What a parent would have to be to take `key`, if it is not that. */
function faultOf(parent: unknown, key: PropertyKey): string | undefined {
  if (typeof parent !== "object" || parent === null) return "an object or an array";
  const kind = kindOf(parent);
  if (kind === "plain" || kind === "instance") return undefined;
  if (kind !== "array") return "an object that keeps its content in its properties";
  const isIndex = typeof key !== "symbol" && Number(key) >>> 0 === Number(key);
  return isIndex ? undefined : `an object that can have the key ${show(key)}`;
}

/** A copy with one key set. An instance keeps its class. */
function withChild(parent: object, key: PropertyKey, value: unknown): object {
  if (Array.isArray(parent)) {
    const copy = parent.slice();
    copy[key as number] = value;
    return copy;
  }
  const copy = withKey(parent, key, value);
  const prototype = Object.getPrototypeOf(parent);
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

/** A copy of `data` with `value` at `path`. Throws if the path leads to no place for it. */
export function writePath(
  name: string,
  data: unknown,
  path: readonly PropertyKey[],
  value: unknown,
): unknown {
  const parents: object[] = new Array(path.length);
  for (let i = 0; i < path.length; i++) {
    const expected = faultOf(data, path[i]!);
    if (expected) {
      const place = path.slice(0, i).map((key) => `[${show(key)}]`);
      fail(name, `data${place.join("")}`, expected, data);
    }
    parents[i] = data as object;
    data = readKey(data, path[i]!);
  }
  for (let i = path.length - 1; i >= 0; i--) value = withChild(parents[i]!, path[i]!, value);
  return value;
}
