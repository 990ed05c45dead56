import { fail } from "../../internal/check.js";
import { builtInName } from "../../internal/realm.js";
import { setOwn } from "../../internal/set-own.js";
import { Panic } from "./panic.js";
import { BINARY, MAX_DEPTH, type Path, type Serialized, showPath } from "./serial-format.js";
import { TaggedError } from "./tagged-error.js";
import { UnhandledException } from "./unhandled-exception.js";

/**
 * The options of {@link deserialize}.
 *
 * @example
 * ```ts
 * class NotFound extends TaggedError("NotFound") {}
 * const options: DeserializeOptions = { classes: [NotFound] };
 * ```
 */
export interface DeserializeOptions {
  /**
   * The error classes to restore. A tagged error is matched by its tag, and any other error by its
   * class name.
   */
  readonly classes?: readonly (abstract new (...args: never) => Error)[] | undefined;
}

type Classes = NonNullable<DeserializeOptions["classes"]>;

type Fields = Record<string, unknown>;

interface Walk {
  readonly path: Path;
  readonly classes: Classes;
}

/** Whether a class is the `Error` of some realm, or extends it. */
function isErrorClass(given: Classes[number] | undefined): boolean {
  for (let link = given?.prototype; link; link = Object.getPrototypeOf(link)) {
    if (link === Error.prototype || builtInName(link) === "Error") return true;
  }
  return false;
}

function malformed({ path }: Walk, value: unknown): never {
  return fail("deserialize", showPath("data", path), "what serialize wrote", value);
}

function decodeAt(key: string | number, node: unknown, walk: Walk): unknown {
  walk.path.push(key);
  if (walk.path.length > MAX_DEPTH) malformed(walk, node);
  const value = decode(node, walk);
  walk.path.pop();
  return value;
}

function decodeFields(node: unknown, walk: Walk, fields: Fields = {}): Fields {
  if (typeof node !== "object" || !node || Array.isArray(node)) malformed(walk, node);
  for (const key of Object.keys(node))
    setOwn(fields, key, decodeAt(key, (node as Fields)[key], walk));
  return fields;
}

function decodeItems(node: unknown[], walk: Walk): unknown[] {
  return node.slice(1).map((item, index) => decodeAt(index, item, walk));
}

function prototypeFor(className: unknown, tag: unknown, given: Classes): object {
  const known = [
    ...given,
    Panic,
    UnhandledException,
    AggregateError,
    EvalError,
    RangeError,
    ReferenceError,
    SyntaxError,
    TypeError,
    URIError,
  ];
  // The tag comes first, since a minifier renames classes. The name tells apart those that share one.
  const withTag = (wanted: unknown): Classes =>
    known.filter(({ prototype }) => prototype._tag === wanted);
  const tagged = typeof tag === "string" ? withTag(tag) : [];
  const named = (tagged.length > 0 ? tagged : withTag(undefined)).find(
    ({ name }) => name === className,
  );
  const found = named ?? tagged[0] ?? (typeof tag === "string" ? TaggedError(tag) : Error);
  return found.prototype;
}

function decodeError([, className, hiddenNode, fieldsNode]: unknown[], walk: Walk): Error {
  const hidden = decodeFields(hiddenNode, walk);
  const fields = decodeFields(fieldsNode, walk);
  // No constructor of the user's is called, since only its class knows what it takes.
  const error: Error =
    className === "DOMException"
      ? new DOMException(String(hidden.message), String(hidden.name))
      : Object.setPrototypeOf(new Error(), prototypeFor(className, fields._tag, walk.classes));
  delete error.stack;
  for (const source of [hidden, fields]) {
    const enumerable = source === fields;
    for (const [key, value] of Object.entries(source)) {
      if (!enumerable && key === "name" && error.name === value) continue;
      Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
    }
  }
  return error;
}

function decodeBinary(kind: string, base64: string): unknown {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  if (kind === "ArrayBuffer") return bytes.buffer;
  const View = Reflect.get(globalThis, kind);
  // A browser has no Buffer, and gets the Uint8Array that a Buffer is.
  return kind === "Buffer" ? (View?.from(bytes.buffer) ?? bytes) : new View(bytes.buffer);
}

/** A value that is stored as text, or `undefined` if the kind is unknown or the text is not valid. */
function decodeText(kind: unknown, text: string, flags: unknown): unknown {
  try {
    if (kind === "number") return /^(NaN|-0|-?Infinity)$/.test(text) ? Number(text) : undefined;
    if (kind === "bigint") return BigInt(text);
    if (kind === "Date") return new Date(new Date(text).toISOString());
    if (kind === "URL") return new URL(text);
    if (kind === "RegExp") return new RegExp(text, flags as string);
    return typeof kind === "string" && BINARY.test(kind) ? decodeBinary(kind, text) : undefined;
  } catch {
    return undefined;
  }
}

function decode(node: unknown, walk: Walk): unknown {
  if (node === undefined) malformed(walk, node);
  if (typeof node !== "object" || node === null) return node;
  if (!Array.isArray(node)) return decodeFields(node, walk);
  const [kind, content] = node;
  switch (kind) {
    case "undefined":
      return undefined;
    case "Array":
      return decodeItems(node, walk);
    case "Set":
      return new Set(decodeItems(node, walk));
    case "Map": {
      const items = decodeItems(node, walk);
      if (items.length % 2 === 1) malformed(walk, node);
      const map = new Map();
      for (let i = 0; i < items.length; i += 2) map.set(items[i], items[i + 1]);
      return map;
    }
    case "Dictionary":
      return decodeFields(content, walk, Object.create(null));
    case "Error":
      return decodeError(node, walk);
    default: {
      if (kind === "Date" && content === null) return new Date(Number.NaN);
      const value = typeof content === "string" ? decodeText(kind, content, node[2]) : undefined;
      return value ?? malformed(walk, node);
    }
  }
}

/**
 * Turns the output of {@link serialize} back into the value. The result has the type `unknown`.
 * Check it, for example with {@link Result.isResult}.
 *
 * An error becomes an instance of its class if the class is known. The known classes are those in
 * `classes`, the built-in JavaScript errors, {@link Panic} and {@link UnhandledException}. The
 * constructor is not called, so `#private` fields are not restored. Any other error becomes an
 * `Error` with the same name, tag and fields. {@link matchError} works on it too.
 *
 * @throws TypeError if `serialized` did not come from `serialize`, or has a version that this
 * release cannot read.
 * @example
 * ```ts
 * class NotFound extends TaggedError("NotFound")<{ id: string }> {}
 *
 * const sent = structuredClone(serialize(new NotFound({ id: "7" })));
 * const error = deserialize(sent, { classes: [NotFound] });
 * error instanceof NotFound && error.id; // => "7"
 * ```
 */
export function deserialize(serialized: unknown, options: DeserializeOptions = {}): unknown {
  const { format, version, data } = Object(serialized) as Partial<Serialized>;
  if (format !== "millrace")
    fail("deserialize", "serialized", "the output of serialize", serialized);
  if (version !== 1) fail("deserialize", "the format's version", "1", version);
  const { classes = [] } = options;
  if (!Array.isArray(classes)) fail("deserialize", "classes", "an array", classes);
  for (const [index, given] of classes.entries()) {
    if (!isErrorClass(given)) {
      fail("deserialize", `classes[${index}]`, "a class that extends Error", given);
    }
  }
  return decode(data, { path: [], classes });
}
