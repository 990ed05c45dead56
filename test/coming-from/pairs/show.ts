/** Writes a value as code. Two values count as the same if their texts are. */
export function show(value: unknown, parents: readonly object[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "[function]";
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (parents.includes(value)) return "[cycle]";

  const inner = (child: unknown) => show(child, [...parents, value]);
  const kind = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  if (Array.isArray(value)) {
    return `[${Array.from(value, (item, index) => (index in value ? inner(item) : "<hole>")).join(", ")}]`;
  }
  if (value instanceof Error) return `${value.name}(${inner(value.message)})`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof URL) return `URL(${inner(value.href)})`;
  if (Symbol.iterator in value) return `${kind}(${inner([...(value as Iterable<unknown>)])})`;

  const fields = Object.entries(value).map(
    ([key, field]) => `${/^(?:[a-z_$][\w$]*|\d+)$/i.test(key) ? key : inner(key)}: ${inner(field)}`,
  );
  const body = fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
  return kind === "Object" ? body : `${kind} ${body}`;
}

/** Only a plain `Error` keeps its message. Those of other classes vary by library and by engine. */
export function showThrown(thrown: unknown): string {
  if (thrown instanceof AggregateError) return `AggregateError(${show(thrown.errors)})`;
  return thrown instanceof Error && thrown.name !== "Error" ? thrown.name : show(thrown);
}
