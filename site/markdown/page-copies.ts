// The site as Markdown, for coding agents and for reading without a browser.
import { benchmarkSection, benchmarksPage } from "../benchmarks/case-text.js";
import { engines } from "../benchmarks/cases.js";
import { homePage, type Page, type Section, writtenPages } from "../content/written-pages.js";
import { playgroundPage } from "../playground/text.js";
import { referencePages } from "../reference/pages.js";
import { base, markdownPath, origin } from "../urls.js";
import { blocks, list, section } from "./write.js";

const site = (origin ?? "") + base;

function writtenSections(): Section[] {
  const { guides, others } = writtenPages();
  return [{ label: "Guides", pages: guides.flatMap(({ pages }) => pages) }, ...others];
}

export async function allPages(): Promise<Page[]> {
  const reference = await Promise.all(
    (await referencePages()).map(async ({ item, ...page }) => ({
      ...page,
      markdown: blocks(page.markdown, item && (await benchmarkSection(item.name))),
    })),
  );
  const written = writtenSections().flatMap(({ pages }) => pages);
  return [homePage(), ...written, ...reference, playgroundPage(), ...engines.map(benchmarksPage)];
}

/** A page whose links lead to the other pages' copies. */
export function markdownCopy({ title, markdown }: Page): string {
  const codeOrLink = /(`+)[\s\S]*?\1|\]\((\/[^/)#][^)#]*|\/)(#[^)]*)?\)/g;
  const linked = markdown.replace(codeOrLink, (code, _marks, path?: string, anchor = "") =>
    path ? `](${site}${markdownPath(path)}${anchor})` : code,
  );
  return `# ${title}\n\n${linked}\n`;
}

/** The list of pages, in the form that llmstxt.org describes. */
export async function llmsIndex(): Promise<string> {
  const reference = await referencePages();
  const sections = [
    ...writtenSections(),
    { label: "Reference", pages: reference.filter(({ item }) => item?.kind !== "type") },
    { label: "Optional", pages: [playgroundPage(), ...engines.map(benchmarksPage)] },
  ];
  const line = ({ title, path, description }: Page) =>
    `[${title}](${site}${markdownPath(path)}): ${description}`;
  return `${blocks(
    "# Millrace",
    `> ${homePage().description}`,
    `The guides and the reference are also in one file, [llms-full.txt](${site}/llms-full.txt).`,
    ...sections.map(({ label, pages }) => section(`## ${label}`, list(pages.map(line)))),
  )}\n`;
}

/** Leaves out figures and folded signatures, which are long and do not help to write code. */
export async function llmsFull(): Promise<string> {
  const reference = (await referencePages())
    .filter(({ item }) => item)
    .map((page) => ({
      ...page,
      markdown: page.markdown.replace(/\n\n```ts excerpt folded=.*?\n```/gs, ""),
    }));
  const written = writtenSections().flatMap(({ pages }) => pages);
  return [homePage(), ...written, ...reference].map(markdownCopy).join("\n");
}
