// JSON silently makes `{}`, or nothing, of many values. A response must not.
import { fail, show } from "../../internal/check.js";
import { hasPrivateFields } from "../../internal/kind.js";
import { isDate, isPlain, tagOf } from "../../internal/realm.js";

/** The second argument of `JSON.stringify`, as a function. */
export type Replacer = (this: unknown, key: string, value: unknown) => unknown;

type Fields = Record<string | number, unknown>;

/** Whether an object that is no array holds something that its keys do not show. */
function hidesContent(value: object): boolean {
  if (Symbol.iterator in value || Symbol.asyncIterator in value) return true;
  if (isPlain(value)) return false;
  const name = tagOf(value);
  if (name === "Promise" || name === "Blob" || name === "File") return true;
  return (name !== "Object" || hasPrivateFields(value)) && Object.keys(value).length === 0;
}

/** Throws, and names the place, if JSON would lose a value or any part of it. */
export function checkFitsJson(
  name: string,
  argument: string,
  root: unknown,
  replacer?: Replacer,
): void {
  const parents: object[] = [];
  const path: (string | number)[] = [];
  const refuse = (expected: string, value: unknown): never =>
    fail(name, argument + path.map((key) => `[${show(key)}]`).join(""), expected, value);

  const check = (holder: object, key: string | number): void => {
    let value = (holder as Fields)[key];
    const toJSON = typeof value === "object" && (value as Fields | null)?.toJSON;
    if (typeof toJSON === "function") {
      if (isDate(value) && !replacer) return;
      value = toJSON.call(value, String(key));
    }
    if (replacer) value = replacer.call(holder, String(key), value);
    if (typeof value !== "object" || value === null) {
      // A function in plain data is most likely a Task that nobody ran. In an instance it is a method.
      const isLost = typeof value === "function" && (Array.isArray(holder) || isPlain(holder));
      if (isLost || typeof value === "symbol" || (value === undefined && path.length === 0)) {
        refuse("a value that JSON can hold", value);
      }
      return;
    }
    if (parents.includes(value)) refuse("free of cycles", value);
    if (!Array.isArray(value) && hidesContent(value)) {
      refuse(`a value that JSON can hold, not this ${value.constructor?.name || "object"}`, value);
    }
    parents.push(value);
    for (const inner of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(inner);
      check(value, inner);
      path.pop();
    }
    parents.pop();
  };
  check({ "": root }, "");
}

export function jsonOf(name: string, argument: string, value: unknown): string {
  checkFitsJson(name, argument, value);
  return JSON.stringify(value);
}
