import Prism from "prismjs";
import loadLanguages from "prismjs/components/index.js";
import { typesFileOf } from "../example-types/files.js";
import { type Block, isTypeScript } from "../examples/blocks.js";
import { withPrinting } from "../examples/printing.js";
import { Html, html } from "../html.js";
import { playgroundLink, suitsPlayground } from "../playground/examples.js";
import { DOWNLOADS, EXAMPLE_TYPES, withBase } from "../urls.js";

export type Code = Pick<Block, "language" | "meta" | "code">;

loadLanguages(["typescript", "bash", "json", "yaml", "diff", "sql"]);
Prism.languages.jsonl = Prism.languages.json!;
Prism.languages.insertBefore("typescript", "comment", {
  outcome: { pattern: /\/\/ =>.*/, greedy: true },
});

/**
 * Renders every block of code on the site. Its `meta` may hold `title="…"`, `folded="…"` (closed
 * behind that label) and `excerpt` (not a whole program, so not for copying or for the search).
 */
export function codeBlock(block: Code): Html {
  const title = /title="(.*?)"/.exec(block.meta)?.[1];
  const folded = /folded="(.*?)"/.exec(block.meta)?.[1];
  const isExcerpt = /\bexcerpt\b/.test(block.meta);
  const isExample = !isExcerpt && isTypeScript({ ...block, line: 1 });
  const attributes = [
    // Output and data keep their columns.
    /^(ts|typescript|js|sh)$/.test(block.language) && html` class="wraps"`,
    isExample && html` data-types="${withBase(EXAMPLE_TYPES + typesFileOf(block.code))}"`,
    isExample &&
      block.code.includes("// =>") &&
      html` data-program="${withPrinting(block.code.trimEnd())}"`,
    block.language === "sh" && block.code.includes(DOWNLOADS) && html` data-own-address`,
  ];
  const figure = html`<figure class="code not-content"${isExcerpt && html` data-pagefind-ignore`}>${
    title && html`<figcaption>${title}</figcaption>`
  }<pre tabindex="0"${attributes}><code>${highlight(block)}</code></pre>${!isExcerpt && actions(block)}</figure>`;
  if (!folded) return figure;
  return html`<details class="folded" data-pagefind-ignore><summary>${folded}</summary>${figure}</details>`;
}

/** What a reader can do with a block. */
function actions(block: Code): Html {
  const isRunnable = isTypeScript({ ...block, line: 1 }) && suitsPlayground(block.code);
  return html`<div class="code-actions" data-pagefind-ignore>${
    isRunnable && html`<a href="${playgroundLink(block.code)}">Open in playground</a>`
  }<button type="button" data-copy aria-live="polite">Copy</button></div>`;
}

function highlight({ language, code }: Code): Html {
  const grammar = Prism.languages[language];
  return grammar ? tokens(Prism.tokenize(code.trimEnd(), grammar)) : html`${code.trimEnd()}`;
}

// Punctuation is most of the tokens and has the colour of plain text, so it gets no element.
function tokens(stream: Prism.TokenStream): Html {
  if (typeof stream === "string") return html`${stream}`;
  if (Array.isArray(stream)) return new Html(stream.map(tokens).join(""));
  if (/punctuation|operator/.test(stream.type)) return tokens(stream.content);
  return html`<span class="t-${stream.type}">${tokens(stream.content)}</span>`;
}
