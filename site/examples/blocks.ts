import MarkdownIt from "markdown-it";
import type Token from "markdown-it/lib/token.mjs";

/** A fenced block of code in Markdown or in a doc comment. */
export interface Block {
  readonly language: string;
  /** What follows the language on the opening line: `title="hash.mjs"`, `services`. */
  readonly meta: string;
  readonly code: string;
  /** The line of the opening fence, from 1. */
  readonly line: number;
}

const parser = new MarkdownIt().disable("inline");

function fencesIn(markdown: string): Token[] {
  return parser.parse(markdown, {}).filter(({ type }) => type === "fence");
}

export function blockOf({ info, content, map }: Token): Block {
  const [language = "", ...meta] = info.trim().split(" ");
  return { language, meta: meta.join(" "), code: content, line: map![0] + 1 };
}

export function blocksIn(markdown: string): Block[] {
  return fencesIn(markdown).map(blockOf);
}

/** Rewrites the text between the blocks, and the blocks with their fences, each in its own way. */
export function rewriteParts(
  markdown: string,
  rewrite: { prose(text: string): string; block(source: string, block: Block): string },
): string {
  const lines = markdown.split(/(?<=\n)/);
  let read = 0;
  const readTo = (end: number): string => {
    const text = lines.slice(read, end).join("");
    read = end;
    return text;
  };
  const parts = fencesIn(markdown).flatMap((fence) => [
    rewrite.prose(readTo(fence.map![0])),
    rewrite.block(readTo(fence.map![1]), blockOf(fence)),
  ]);
  return parts.join("") + rewrite.prose(readTo(lines.length));
}

/** The blocks in a source file's doc comments. */
export function blocksInComments(source: string): Block[] {
  return blocksIn(source.replace(/^[ \t]*\* ?/gm, ""));
}

export function isTypeScript(block: Block): boolean {
  return block.language === "ts" || block.language === "typescript";
}
