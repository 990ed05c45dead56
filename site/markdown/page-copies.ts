// The site as Markdown, for coding agents and for reading without a browser.
import { benchmarkSection, benchmarksPage } from "../benchmarks/case-text.js";
import { engines } from "../benchmarks/cases.js";
import { overviewPages } from "../content/overviews.js";
import { homePage, type Page, type Section, writtenPages } from "../content/written-pages.js";
import { rewriteParts } from "../examples/blocks.js";
import { playgroundPage } from "../playground/text.js";
import { referencePages } from "../reference/pages.js";
import { base, markdownPath, origin, withOwnAddress } from "../urls.js";
import { withoutMarkers } from "./markers.js";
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
  return [
    homePage(),
    ...overviewPages(),
    ...written,
    ...reference,
    playgroundPage(),
    ...engines.map(benchmarksPage),
  ];
}

/** A page whose links lead to the other pages' copies. */
export function markdownCopy({ title, markdown, path: page }: Page): string {
  const codeOrLink = /(`+)[\s\S]*?\1|\]\((\/[^/)#][^)#]*|\/)(#[^)]*)?\)/g;
  const linked = rewriteParts(markdown, {
    prose: (text) =>
      text.replace(codeOrLink, (code, _marks, path?: string, anchor = "") =>
        path ? `](${site}${markdownPath(path)}${anchor})` : code,
      ),
    block: (source) => source,
  });
  return `# ${title}\n\n${withOwnAddress(withoutMarkers(linked, site + page))}\n`;
}

/**
 * A static host seldom names the encoding of a text file, and a browser then guesses wrongly. A byte
 * order mark settles it on every host. Plain ASCII needs none.
 */
export function textFile(text: string, type = "text/plain"): Response {
  const mark = /\P{ASCII}/u.test(text) ? "\uFEFF" : "";
  return new Response(mark + text, { headers: { "Content-Type": `${type}; charset=utf-8` } });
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

/** Leaves out figures, folded signatures and lists of links, which are long and do not help to write code. */
export async function llmsFull(): Promise<string> {
  const reference = (await referencePages())
    .filter(({ item }) => item)
    .map((page) => ({
      ...page,
      markdown: rewriteParts(page.markdown.split("\n\n## See also\n")[0]!, {
        prose: (text) => text,
        block: (source, { meta }) => (meta.includes("folded=") ? "" : source),
      }),
    }));
  const written = writtenSections().flatMap(({ pages }) => pages);
  return [homePage(), ...written, ...reference].map(markdownCopy).join("\n");
}
