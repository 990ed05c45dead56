export type Part = string | false | undefined;

/** Joins the parts that are there into Markdown blocks. */
export function blocks(...parts: Part[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function markdownTable(
  head: readonly string[],
  rows: readonly (readonly string[])[],
): string {
  if (rows.length === 0) return "";
  const cell = (text: string) => text.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ");
  return [head, head.map(() => "---"), ...rows]
    .map((row) => `| ${row.map(cell).join(" | ")} |`)
    .join("\n");
}
