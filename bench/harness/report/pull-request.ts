import { TIE_RULE } from "../statistics.js";
import { describeMachine } from "./chart.js";
import type { Comparison } from "./compare.js";
import { blocks, markdownTable } from "./markdown.js";
import { type Labelled, type Rows, remarksOn, resultRows } from "./table.js";

/** A run as Markdown for a pull request: what failed, what changed, and then the times. */
export function markdownReport(
  results: readonly Labelled[],
  compared: Comparison | undefined,
  failures: readonly string[],
): string {
  const [first] = results;
  const text = blocks(
    "## Benchmarks",
    failures.map((failure) => `- **Failed:** ${asText(failure)}`).join("\n"),
    compared && blocks(tableOf(compared.rows), ...compared.remarks.map(asText)),
    ...results.map(([label, result]) =>
      blocks(`### ${asText(label)}`, tableOf(resultRows(result)), ...remarksOn(result).map(asText)),
    ),
    first && `Measured with ${asText(describeMachine(first[1].machine))}. ${TIE_RULE}`,
  );
  return `${text}\n`;
}

function tableOf(rows: Rows): string {
  const [head, ...body] = rows.map((row) => row.map(asText));
  return markdownTable(head!, body);
}

/** Keeps a name from becoming markup or a mention. A table escapes its own bars. */
function asText(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[\\`*_[\]<>&~$#]|:(?! )/g, "\\$&")
    .replaceAll("@", "@&#8203;");
}
