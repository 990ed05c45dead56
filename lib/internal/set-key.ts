import { fail } from "./check.js";
import { setOwn } from "./set-own.js";

/** Stores a value under a key from a callback. A function there is a step that was not called. */
export function setKey(name: string, target: object, key: PropertyKey, value: unknown): void {
  if (typeof key === "function") fail(name, "a key", "a property key", key);
  setOwn(target, key, value);
}
