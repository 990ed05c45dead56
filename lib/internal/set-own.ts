/**
 * Sets an own property, whatever its key. Plain assignment to `__proto__`, or to an object that
 * prints as it, would change the target's prototype.
 */
export function setOwn(target: object, key: PropertyKey, value: unknown): void {
  if (key === "__proto__" || typeof key === "object") {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    (target as Record<PropertyKey, unknown>)[key] = value;
  }
}
