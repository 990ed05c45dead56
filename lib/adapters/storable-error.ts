import { show } from "../internal/check.js";
import { isError, isPlain } from "../internal/realm.js";
import { serialize } from "../outcome/errors/serialize.js";

const LEFT_OUT = Symbol("left out");

/** Below this many levels, a part that cannot be stored whole is left out whole. */
const DEEPEST = 6;

/** What tells errors apart. Often they are inherited, or not enumerable. */
const identity = ["name", "message", "_tag", "code", "stack", "cause", "errors"];

function canBeStored(value: unknown): boolean {
  try {
    serialize(value);
    return true;
  } catch {
    return false;
  }
}

function read(source: object, key: string): unknown {
  try {
    return Reflect.get(source, key);
  } catch {
    return LEFT_OUT;
  }
}

function copyOf(source: object, around: readonly object[]): object {
  const inside = [...around, source];
  if (Array.isArray(source)) {
    return source
      .map((item) => prune(item, inside))
      .map((item) => (item === LEFT_OUT ? undefined : item));
  }
  const keepsClass = isError(source);
  const copy: object = keepsClass
    ? Object.setPrototypeOf(new Error(), Object.getPrototypeOf(source))
    : {};
  const fields = Object.keys(source);
  for (const key of new Set([...fields, ...identity.filter((name) => name in source)])) {
    const value = prune(read(source, key), inside);
    if (value === LEFT_OUT) continue;
    // `serialize` finds an error's name, message, stack and causes by itself.
    const enumerable = !keepsClass || fields.includes(key) || key === "_tag" || key === "code";
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  return copy;
}

function prune(value: unknown, around: readonly object[]): unknown {
  if (canBeStored(value)) return value;
  if (typeof value !== "object" || value === null) return LEFT_OUT;
  if (around.includes(value) || around.length >= DEEPEST) return LEFT_OUT;
  const isData = isError(value) || Array.isArray(value) || isPlain(value);
  return isData ? copyOf(value, around) : LEFT_OUT;
}

/**
 * The error itself if it can be stored, and otherwise a copy without the parts that cannot, such as
 * the sockets and callbacks in an HTTP client's error. The copy keeps name, message and tag.
 */
export function storableError(error: unknown): unknown {
  if (canBeStored(error)) return error;
  if (typeof error !== "object" || error === null) {
    return new TypeError(`The error was ${show(error)}, which cannot be stored`);
  }
  const copy = copyOf(error, []);
  if (canBeStored(copy)) return copy;
  // A part can be too deep, or an inherited getter can throw.
  const names = ["name", "message", "_tag"].map((key) => [key, read(error, key)]);
  return Object.assign(
    new Error(),
    Object.fromEntries(names.filter(([, text]) => typeof text === "string")),
  );
}
