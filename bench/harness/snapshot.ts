const OBJECT = Symbol("an object, by its place");

/**
 * Everything that can be seen in a value, as a flat list. Two lists of one value differ if it was
 * changed in between. It looks into class instances, and through their getters at private fields.
 */
export function snapshotOf(value: unknown): unknown[] {
  const snapshot: unknown[] = [];
  /** Each object, by its place. It grows while it is read, so a deep value needs no deep stack. */
  const places = new Map<object, number>();
  /** A getter may make a new instance each time, whose own getters would never end. */
  const fromGetters = new Set<object>();

  function add(part: unknown, isFromGetter: boolean): void {
    if (typeof part === "object" && part !== null) {
      if (!places.has(part)) {
        places.set(part, places.size);
        if (isFromGetter) fromGetters.add(part);
      }
      snapshot.push(OBJECT, places.get(part));
    } else if (!isFromGetter || typeof part !== "function") snapshot.push(part);
  }

  add(value, false);
  for (const object of places.keys()) {
    const isFromGetter = fromGetters.has(object);
    const parts = partsOf(object);
    snapshot.push(parts.length);
    for (let at = 0; at < parts.length; at++) add(parts[at], isFromGetter);
    if (!isFromGetter) for (const part of gettersOf(object)) add(part, true);
  }
  return snapshot;
}

export function isSameSnapshot(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((part, at) => Object.is(part, b[at]));
}

function partsOf(value: object): ArrayLike<unknown> {
  if (Array.isArray(value)) return value;
  if (Object.getPrototypeOf(value) === Object.prototype) return fieldsOf(value);
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  if (value instanceof Date) return [value.getTime()];
  const isCollection = [Map, Set, URLSearchParams, Headers].some((kind) => value instanceof kind);
  return isCollection ? [...(value as Iterable<unknown>)] : fieldsOf(value);
}

function fieldsOf(value: object): unknown[] {
  return [...Object.keys(value), ...Object.values(value)];
}

function gettersOf(value: object): unknown[] {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype || prototype === Object.prototype || Array.isArray(value)) return [];
  const read = (get: () => unknown): unknown => {
    try {
      const result = get.call(value);
      if (result instanceof Promise) result.catch(() => {});
      return result;
    } catch {
      return undefined;
    }
  };
  const results: unknown[] = [];
  for (let at = prototype; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const { get } of Object.values(Object.getOwnPropertyDescriptors(at))) {
      if (get) results.push(read(get));
    }
  }
  return results;
}
