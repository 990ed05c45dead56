// Runs at build time, and in the browser at each move of the stepper.
import { Html, html } from "../html.js";

/** What a workflow's `toHtml()` and `toMermaid()` gave. */
export interface Drawings {
  readonly page: string;
  readonly mermaid: string;
}

/** The graph from the library's own page, with that page's styles confined to it. */
export function drawing({ page, mermaid }: Drawings): Html {
  const parts = /<style>(.*?)<\/style>.*?(<div class="graph">.*?\n<\/div>)/s.exec(page);
  if (!parts) throw new Error("drawing: the page from toHtml() has no style or no graph");
  return html`<div class="workflow-drawing">
<style>.workflow-graph {${new Html(parts[1]!)}}</style>
<figure class="code"><figcaption>toHtml()</figcaption><div class="workflow-graph" tabindex="0" role="group" aria-label="The workflow as a graph">${new Html(parts[2]!)}</div></figure>
${textPane("toMermaid()", mermaid)}
</div>`;
}

export function textPane(title: string, text: string): Html {
  return html`<figure class="code"><figcaption>${title}</figcaption><pre tabindex="0"><code>${text}</code></pre></figure>`;
}
