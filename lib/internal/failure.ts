/** Whether any value is an `Err`. One with only `ok` counts, because JSON drops `undefined`. */
export function isFailure(
  value: unknown,
): value is { readonly ok: false; readonly error: unknown } {
  return (
    typeof value === "object" &&
    (value as { ok?: unknown } | null)?.ok === false &&
    ("error" in value! || Object.keys(value!).join() === "ok")
  );
}
