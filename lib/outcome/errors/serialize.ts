import { kindOf } from "../../internal/kind.js";
import { tagOf } from "../../internal/realm.js";
import { setOwn } from "../../internal/set-own.js";
import { BINARY, MAX_DEPTH, type Path, type Serialized, showPath } from "./serial-format.js";

interface Walk {
  readonly path: Path;
  /** The objects that contain the one being encoded. There are few, so a list is faster than a Set. */
  readonly open: object[];
}

function refuse({ path }: Walk, what: string): never {
  throw new TypeError(`serialize: ${showPath("value", path)} cannot be stored: it is ${what}`);
}

function encodeAt(key: Path[number], value: unknown, walk: Walk): unknown {
  walk.path.push(key);
  const encoded = encode(value, walk);
  walk.path.pop();
  return encoded;
}

function encodeFields(source: object, keys: string[], walk: Walk): object {
  const fields = {};
  for (const key of keys) setOwn(fields, key, encodeAt(key, source[key as keyof object], walk));
  return fields;
}

function encodeError(error: Error, walk: Walk): unknown {
  const fields = Object.keys(error);
  const hidden = ["name", "message", "stack", "cause", "errors"].filter(
    (key) => key in error && !fields.includes(key),
  );
  return [
    "Error",
    Object.getPrototypeOf(error).constructor.name,
    encodeFields(error, hidden, walk),
    encodeFields(error, fields, walk),
  ];
}

function toBase64(source: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  let text = "";
  // In pieces, since spreading a large array into a call overflows the stack.
  for (let i = 0; i < bytes.length; i += 4096)
    text += String.fromCharCode(...bytes.subarray(i, i + 4096));
  return btoa(text);
}

function encodeObject(value: object, walk: Walk): unknown {
  if (Array.isArray(value)) {
    const encoded: unknown[] = ["Array"];
    for (let i = 0; i < value.length; i++) encoded.push(encodeAt(i, value[i], walk));
    return encoded;
  }
  const prototype = Object.getPrototypeOf(value);
  const found = kindOf(value);
  if (found === "plain") {
    if (
      Object.getOwnPropertySymbols(value).some((key) =>
        Object.prototype.propertyIsEnumerable.call(value, key),
      )
    ) {
      refuse(walk, "an object with a symbol for a key");
    }
    const fields = encodeFields(value, Object.keys(value), walk);
    return prototype ? fields : ["Dictionary", fields];
  }
  const kind: unknown = prototype?.constructor?.name;
  const builtIn = tagOf(value);
  if (found === "error") return encodeError(value as Error, walk);
  // A subclass of a built-in class, or a user's class of the same name, would lose its behaviour.
  const isExact = kind === builtIn || (kind === "Buffer" && builtIn === "Uint8Array");
  const encoded = isExact && encodeBuiltIn(kind as string, value, walk);
  return encoded || refuse(walk, `an instance of ${kind || "a class"}`);
}

function encodeBuiltIn(kind: string, value: object, walk: Walk): unknown[] | undefined {
  switch (kind) {
    case "Date":
      return [kind, (value as Date).toJSON()];
    case "URL":
      return [kind, (value as URL).href];
    case "RegExp":
      return [kind, (value as RegExp).source, (value as RegExp).flags];
    case "Map":
    case "Set": {
      const encoded: unknown[] = [kind];
      let index = 0;
      for (const [key, item] of (value as Map<unknown, unknown>).entries()) {
        if (kind === "Map") encoded.push(encodeAt({ part: "keys", index }, key, walk));
        encoded.push(encodeAt({ part: "values", index: index++ }, item, walk));
      }
      return encoded;
    }
    default:
      return BINARY.test(kind) ? [kind, toBase64(value as ArrayBuffer)] : undefined;
  }
}

function encode(value: unknown, walk: Walk): unknown {
  switch (typeof value) {
    case "string":
    case "boolean":
      return value;
    case "number":
      if (Object.is(value, -0)) return ["number", "-0"];
      return Number.isFinite(value) ? value : ["number", String(value)];
    case "bigint":
      return ["bigint", String(value)];
    case "undefined":
      return ["undefined"];
    case "object": {
      if (value === null) return null;
      if (walk.open.includes(value)) refuse(walk, "a reference to an object that contains it");
      if (walk.path.length >= MAX_DEPTH) refuse(walk, `more than ${MAX_DEPTH} levels deep`);
      walk.open.push(value);
      const encoded = encodeObject(value, walk);
      walk.open.pop();
      return encoded;
    }
    default:
      return refuse(walk, `a ${typeof value}`);
  }
}

/**
 * Turns a value into plain data that you can store or send. The data passes through JSON,
 * `structuredClone` and `postMessage` unchanged. {@link deserialize} turns it back into the value.
 *
 * It preserves:
 * - Results, and all other plain objects and arrays
 * - errors, with their class name, tag, message, fields, stack and nested causes
 * - `undefined`, `NaN`, `Infinity`, `-0` and bigint
 * - Date, Map, Set, RegExp, URL and binary data
 *
 * An object that occurs twice is stored twice. A hole in an array becomes `undefined`.
 *
 * @throws TypeError, naming the path, for a function, a symbol, an instance of any other class, a
 * cycle, or more than 500 levels.
 * @example
 * ```ts
 * const text = JSON.stringify(serialize(Result.ok({ due: new Date(0), cents: 400n })));
 * deserialize(JSON.parse(text)); // => Result.ok({ due: new Date(0), cents: 400n })
 * serialize({ hooks: [() => 1] });
 * // => throws TypeError: serialize: value.hooks[0] cannot be stored
 * ```
 */
export function serialize(value: unknown): Serialized {
  return { format: "millrace", version: 1, data: encode(value, { path: [], open: [] }) };
}
