import { blocks, type Part } from "../../bench/harness/report/markdown.js";

export { blocks, markdownTable as table } from "../../bench/harness/report/markdown.js";

/** A heading and its content, or nothing if there is no content. */
export function section(heading: string, ...parts: Part[]): string {
  const content = blocks(...parts);
  return content && blocks(heading, content);
}

export function list(items: readonly string[]): string {
  return items.map((item) => `- ${item.replaceAll("\n", "\n  ")}`).join("\n");
}

export function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export function fence(source: string, meta = ""): string {
  const marks = source.includes("```") ? "````" : "```";
  return `${marks}${`ts ${meta}`.trim()}\n${source.trimEnd()}\n${marks}`;
}

export function firstSentence(markdown: string): string {
  const paragraph = markdown.split("\n\n")[0]!.replace(/\s+/g, " ");
  return /^(?:`[^`]*`|[^`])*?[.!?](?= |$)/.exec(paragraph)?.[0] ?? paragraph;
}

/** Drops the marks of links and code, for a page's description. */
export function plainText(markdown: string): string {
  return markdown.replace(/\[([^\]]*)\]\([^)]*\)/g, "$1").replaceAll("`", "");
}
