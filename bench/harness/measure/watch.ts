/**
 * Remembers what each object in a value holds, and gives a function that tells whether any has
 * changed since. It looks into class instances, and through their getters at private fields.
 */
export function watch(value: unknown): () => boolean {
  const watched: [object: object, parts: ArrayLike<unknown>][] = [];
  const getters: [read: () => unknown, parts: unknown[]][] = [];
  // Each object, and whether a getter gave it: the getters of those might never end. The Map grows
  // while it is read, so that a deep value needs no deep stack.
  const found = new Map<object, boolean>(isObject(value) ? [[value, false]] : []);
  const find = (parts: ArrayLike<unknown>, isFromGetter: boolean): void => {
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at];
      if (isObject(part) && !found.has(part)) found.set(part, isFromGetter);
    }
  };

  for (const [object, isFromGetter] of found) {
    // Getters first, since one may fill a cache in its object.
    const readers = isFromGetter ? [] : gettersOf(object);
    const results = readers.map((read) => read());
    const parts = partsOf(object).slice();
    watched.push([object, parts]);
    find(parts, isFromGetter);
    for (const [at, read] of readers.entries()) {
      // One that gives something else each time, such as a clock, says nothing of a change.
      const first = contentOf(results[at]);
      if (!isSame(first, contentOf(read()))) continue;
      getters.push([read, first]);
      find(first, true);
    }
  }
  return () =>
    watched.some(([object, parts]) => !isSame(parts, partsOf(object))) ||
    getters.some(([read, parts]) => !isSame(parts, contentOf(read())));
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isSame(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) return false;
  return true;
}

/** What a getter's result holds, since the result itself may be a new copy each time. */
function contentOf(result: unknown): unknown[] {
  return isObject(result) ? [...partsOf(result)] : [result];
}

function partsOf(object: object): unknown[] | Uint8Array {
  if (Array.isArray(object)) return object;
  if (Object.getPrototypeOf(object) === Object.prototype) return fieldsOf(object);
  if (object instanceof ArrayBuffer) return new Uint8Array(object);
  if (ArrayBuffer.isView(object)) {
    return new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
  }
  if (object instanceof Date) return [object.getTime()];
  if (object instanceof Set) return [...object];
  const hasEntries = [Map, URLSearchParams, Headers].some((kind) => object instanceof kind);
  return hasEntries ? [...(object as Iterable<unknown[]>)].flat() : fieldsOf(object);
}

function fieldsOf(object: object): unknown[] {
  const parts: unknown[] = [];
  for (const key of Object.keys(object)) parts.push(key, object[key as keyof object]);
  return parts;
}

function gettersOf(object: object): (() => unknown)[] {
  const readers: (() => unknown)[] = [];
  // A view's `buffer` may be a pool that it shares with others.
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return readers;
  let prototype = Object.getPrototypeOf(object);
  for (
    ;
    prototype && prototype !== Object.prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const { get } of Object.values(Object.getOwnPropertyDescriptors(prototype))) {
      if (get) readers.push(() => quietly(() => get.call(object)));
    }
  }
  return readers;
}

/** A getter that fails is none of the benchmark's business. */
function quietly(read: () => unknown): unknown {
  try {
    const result = read();
    if (result instanceof Promise) result.catch(() => {});
    return result;
  } catch {
    return undefined;
  }
}
