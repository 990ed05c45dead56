import Slugger from "github-slugger";
import MarkdownIt from "markdown-it";
import type Token from "markdown-it/lib/token.mjs";

/** A row of a table on a Coming-from page. */
export interface FamiliarRow {
  readonly id: string;
  /** The other library's names in its first cell. The row is about the first one. */
  readonly names: readonly string[];
  /** The name of the export that it links to. */
  readonly ours: string | undefined;
}

const parser = new MarkdownIt();

/** A name that is called, or that is all of the code. `rows.map(` gives `map`, and `_.map(` stays. */
const NAME = /(?<![\w$])(?:(?:_|[A-Z]\w*)\.)?[A-Za-z]\w*(?=\()|^[\w.]+$/g;

/** The rows of all the page's tables, in order, without their heads. */
export function familiarRows(markdown: string): FamiliarRow[] {
  const slugger = new Slugger();
  return parser.parse(markdown, {}).flatMap((token, at, tokens) => {
    if (token.type !== "tr_open" || tokens[at + 1]!.type !== "td_open") return [];
    // A cell is three tokens: its start, its content and its end.
    const names = namesIn(tokens[at + 2]!.children!);
    const ours = /\]\(\/reference\/([\w/]+)\/\)/.exec(tokens[at + 5]!.content)?.[1];
    return { id: slugger.slug(names[0] ?? "row"), names, ours: ours?.replace("/", ".") };
  });
}

function namesIn(cell: readonly Token[]): string[] {
  const code = cell.filter(({ type }) => type === "code_inline");
  const label = /^p-[a-z]+/.exec(cell[0]?.content ?? "") ?? [];
  return [...code.flatMap(({ content }) => content.match(NAME) ?? []), ...label];
}
