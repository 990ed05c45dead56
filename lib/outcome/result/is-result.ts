import type { Result } from "./result.js";

/**
 * Checks whether an unknown value, such as parsed JSON, is a Result. A Result has `ok` set to
 * `true` and a `value`, or `ok` set to `false` and an `error`. An object with only `ok` also
 * counts, because JSON drops `undefined`. A fetch `Response` does not count.
 *
 * @example
 * ```ts
 * Result.isResult(JSON.parse('{"ok":false,"error":"sold out"}')); // => true
 * Result.isResult({ ok: true, status: 200 }); // => false
 * ```
 */
export function isResult(value: unknown): value is Result<unknown, unknown> {
  if (typeof value !== "object" || !value) return false;
  const { ok } = value as { ok?: unknown };
  return (
    typeof ok === "boolean" &&
    ((ok ? "value" in value : "error" in value) || Object.keys(value).join() === "ok")
  );
}
