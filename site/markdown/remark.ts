import { familiarRows } from "../content/familiar-rows.js";
import { withBase, withOwnAddress } from "../urls.js";
import { codeBlock } from "./code-block.js";
import { REPOSITORY_MARKER, repositoryNote } from "./markers.js";
import { renderMarkdown } from "./render.js";

interface MarkdownNode {
  type: string;
  value?: string;
  url?: string;
  lang?: string | null;
  meta?: string | null;
  data?: object;
  children?: MarkdownNode[];
}

/** For the written pages: gives root links the base path, and renders blocks of code. */
export function remarkSite(): (tree: MarkdownNode, file: { path: string; value: string }) => void {
  return (tree, { path, value }) => {
    visit(tree);
    if (path.includes("coming-from")) nameRows(tree, value);
  };
}

/** The search leads to the row of another library's function. */
function nameRows(page: MarkdownNode, markdown: string): void {
  const rows = page
    .children!.filter(({ type }) => type === "table")
    .flatMap(({ children }) => children!.slice(1));
  for (const [at, { id }] of familiarRows(markdown).entries()) {
    rows[at]!.data = { hProperties: { id } };
  }
}

function visit(node: MarkdownNode): void {
  if (node.url !== undefined) node.url = withBase(node.url);
  if (node.type === "table") labelCells(node);
  if (node.type === "html" && node.value === REPOSITORY_MARKER) {
    node.value = String(renderMarkdown(repositoryNote).body);
  }
  if (node.type === "tableCell") node.children?.forEach(indexCalledNames);
  if (node.type === "code") {
    const block = {
      language: node.lang ?? "",
      meta: node.meta ?? "",
      code: withOwnAddress(node.value ?? ""),
    };
    Object.assign(node, { type: "html", value: String(codeBlock(block)) });
  }
  node.children?.forEach(visit);
}

/** The search reads `R.assocPath(path` as one word, so a call's name is indexed by itself too. */
function indexCalledNames(node: MarkdownNode): void {
  const names = node.type === "inlineCode" && node.value?.match(/\w+(?=\()/g);
  if (!names) return;
  const hProperties = { "data-pagefind-index-attrs": "data-names", "data-names": names.join(" ") };
  node.data = { hProperties };
}

/** On a phone each row becomes a list, in which a cell shows the heading of its column. */
function labelCells(table: MarkdownNode): void {
  // A wide table scrolls, which a keyboard can do only if the table takes the focus.
  table.data = { hProperties: { tabIndex: 0, className: ["stacks"] } };
  const [head, ...rows] = table.children!;
  const labels = head!.children!.map(textOf);
  for (const row of rows) {
    row.children!.forEach((cell, column) => {
      cell.data = { hProperties: { dataLabel: labels[column] } };
    });
  }
}

function textOf(node: MarkdownNode): string {
  return node.value ?? node.children?.map(textOf).join("") ?? "";
}
