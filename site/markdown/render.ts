import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";
import { blockOf } from "../examples/blocks.js";
import { Html } from "../html.js";
import { withBase } from "../urls.js";
import { codeBlock } from "./code-block.js";

export interface Heading {
  readonly depth: number;
  readonly slug: string;
  readonly text: string;
}

// Astro's own processor takes milliseconds for each call, and the reference makes thousands.
const parser = new MarkdownIt();
parser.normalizeLink = withBase;
parser.renderer.rules.table_open = () => '<table tabindex="0">';
parser.renderer.rules.fence = (tokens, index) => String(codeBlock(blockOf(tokens[index]!)));

/** Renders generated Markdown. HTML in it stays text. */
export function renderMarkdown(markdown: string): { body: Html; headings: Heading[] } {
  const tokens = parser.parse(markdown, {});
  const headings: Heading[] = [];
  const slugger = new Slugger();
  tokens.forEach((token, index) => {
    if (token.type !== "heading_open") return;
    const text = tokens[index + 1]!.children!.map((child) => child.content).join("");
    const slug = slugger.slug(text);
    token.attrSet("id", slug);
    headings.push({ depth: Number(token.tag.slice(1)), slug, text });
  });
  return { body: new Html(parser.renderer.render(tokens, parser.options, {})), headings };
}

export function renderInline(markdown: string): Html {
  return new Html(parser.renderInline(markdown));
}
