export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Some engines are slow to look for a property on a number.
  if (typeof value !== "object" && typeof value !== "function") return false;
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === "function";
}
