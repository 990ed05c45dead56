// What a reference page links to. It follows from the guides' own links and from the names.
import type { Page } from "../content/written-pages.js";
import type { Group, Item, Reference } from "./model.js";

const MOST_GUIDES = 3;
const MOST_FUNCTIONS = 8;
const FILLER_WORDS = /^(by|with|is|to|from|of|all|error)$/;

/** The entries that score above 0, best first. */
function best<T>(all: readonly T[], most: number, score: (each: T) => number): T[] {
  return all
    .map((each) => ({ each, points: score(each) }))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points)
    .slice(0, most)
    .map(({ each }) => each);
}

function linksTo({ markdown }: Page, { path }: Item): boolean {
  return markdown.includes(`](${path}`);
}

/** Whether a guide links to an item, or imports its entry and then quotes or calls it. */
function mentions(guide: Page, item: Item): boolean {
  const has = (text: string) => guide.markdown.includes(text);
  // The reference's `web.endpoint` is written `endpoint`.
  const name = item.name.replace(/^[a-z]+\./, "");
  const isUsed = has(`"${item.specifier}"`) && (has(`\`${name}\``) || has(` ${name}(`));
  return isUsed || linksTo(guide, item);
}

/** Finds the guides of a group's items. One that no guide mentions gets the guide of the group. */
export function guideFinder(group: Group, guides: readonly Page[]): (item: Item) => Page[] {
  const covered = (guide: Page) => group.items.filter((item) => mentions(guide, item)).length;
  const isNamedAfter = ({ path }: Page) => path.startsWith(`/guides/${group.label.toLowerCase()}`);
  const ranked = best(guides, guides.length, (guide) =>
    isNamedAfter(guide) ? 1000 : covered(guide),
  );
  return (item) => {
    const [using] = ranked.filter((guide) => mentions(guide, item));
    const linking = ranked.filter((guide) => linksTo(guide, item));
    return [...new Set([using ?? ranked[0] ?? [], linking].flat())].slice(0, MOST_GUIDES);
  };
}

/** Those that link to each other come first, then namesakes and neighbours with a word in common. */
export function relatedFunctions(item: Item, { items }: Reference): Item[] {
  const cites = (from: Item, to: Item) => from.declarations[0]!.summary.includes(`](${to.path})`);
  const shortName = ({ name }: Item) => name.slice(name.lastIndexOf(".") + 1);
  const wordsOf = (each: Item) =>
    shortName(each)
      .split(/(?=[A-Z])/)
      .map((word) => word.toLowerCase());
  const words = wordsOf(item).filter((word) => !FILLER_WORDS.test(word));
  const others = [...items.values()].filter((other) => other !== item && other.kind === "function");
  return best(others, MOST_FUNCTIONS, (other) => {
    if (cites(item, other) || cites(other, item)) return 4;
    if (other.folder !== item.folder) return shortName(other) === shortName(item) ? 2 : 0;
    if (wordsOf(other).some((word) => words.includes(word))) return 3;
    return other.file === item.file ? 1 : 0;
  });
}
