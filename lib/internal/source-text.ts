// Facts about a function that JavaScript shows only in its source text.

export function sourceOf(fn: object): string {
  return Function.prototype.toString.call(fn);
}

/** Whether the engine hides a function's source, as for a built-in or a bound function. */
export function isNative(fn: object): boolean {
  return /\{\s*\[(native code|bytecode)\]\s*\}\s*$/.test(sourceOf(fn));
}

/** Whether a class keeps state in `#private` fields. A private method is no state. */
export function usesPrivateFields(constructor: object): boolean {
  return /this\.#[\p{ID_Continue}$]+(?![\p{ID_Continue}$(])/u.test(sourceOf(constructor));
}

/** Whether a function's result may depend on the object that it is called on. */
export function mayReadThis(fn: object): boolean {
  const source = sourceOf(fn);
  const isArrow = /^(async\s*)?(\(|[\w$]+\s*=>)/.test(source);
  return !isArrow && /\b(this|super)\b/.test(source);
}
