import { readFileSync } from "node:fs";
import { chart } from "./chart.js";
import { Html, html } from "./html.js";
import { namerOf } from "./lines.js";
import type { Labelled } from "./table.js";

/** The site's charts as one page that needs no other file. */
export function htmlReport(results: readonly Labelled[]): string {
  const styles = ["page.css", "chart.css"].map((file) =>
    readFileSync(new URL(file, import.meta.url), "utf8"),
  );
  const sections = results.map(
    ([label, result]) => html`<h2>${label}</h2>\n${chart(result, "recorded", namerOf(result))}\n`,
  );
  return String(html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Benchmark results</title>
<style>${new Html(styles.join("\n"))}</style>
<main>
<h1>Benchmark results</h1>
${sections}</main>
</html>
`);
}
