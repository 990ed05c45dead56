export function sourceOf(fn: object): string {
  return Function.prototype.toString.call(fn);
}

/** Whether the engine hides a function's source, as for a built-in or a bound function. */
export function isNative(fn: object): boolean {
  return /\{\s*\[(native code|bytecode)\]\s*\}\s*$/.test(sourceOf(fn));
}
