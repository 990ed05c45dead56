/**
 * The output of {@link serialize}. It is plain data that JSON and `structuredClone` do not change.
 * Do not rely on the structure of `data`.
 *
 * @example
 * ```ts
 * const stored: Serialized = serialize(new Date(0));
 * ```
 */
export interface Serialized {
  readonly format: "millrace";
  readonly version: 1;
  readonly data: unknown;
}

// In `data`, strings, booleans, null, finite numbers and plain objects stand for themselves. All else,
// arrays too, is an array that starts with its kind, so users' data can never pass for a marker.

/** Well below the depth at which JSON.stringify and structuredClone overflow the stack. */
export const MAX_DEPTH = 500;

/** The binary kinds, which are stored as base64. */
export const BINARY =
  /^(ArrayBuffer|DataView|Buffer|(Int8|Uint8(Clamped)?|(Int|Uint)(16|32)|Float(32|64)|Big(Int|Uint)64)Array)$/;

/** The keys that lead to a value. An entry of a Map or Set is named by its position. */
export type Path = (
  | string
  | number
  | { readonly part: "keys" | "values"; readonly index: number }
)[];

/** A path as code, such as `value.lines[2]["unit price"]`. */
export function showPath(root: string, path: Path): string {
  const parts = path.map((key) => {
    if (typeof key === "object") return `.${key.part}()[${key.index}]`;
    return typeof key === "string" && /^[a-z_$][\w$]*$/i.test(key)
      ? `.${key}`
      : `[${JSON.stringify(key)}]`;
  });
  if (parts.length > 24) parts.splice(12, parts.length - 24, "…");
  return root + parts.join("");
}
