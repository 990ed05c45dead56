import { blocks, list, section } from "../markdown/write.js";
import { type Page, writtenPages } from "./written-pages.js";

const overviews = [
  ["/guides/", "Guides", "The guides lead from a first pipe to a durable workflow."],
  ["/recipes/", "Recipes", "Each recipe is a complete program that you can copy and run."],
  ["/coming-from/", "Coming from", "Each page lists another library's names beside Millrace's."],
] as const;

/** A page for each folder of written pages, which lists them in reading order. */
export function overviewPages(): Page[] {
  const { guides, others } = writtenPages();
  const line = ({ title, path, description }: Page) => `[${title}](${path}): ${description}`;
  return overviews.map(([path, title, description]) => {
    const lists = [...guides, ...others].map(({ label, pages }) => {
      const listed = list(pages.filter((page) => page.path.startsWith(path)).map(line));
      return label === title ? listed : section(`## ${label}`, listed);
    });
    return { path, title, description, markdown: blocks(description, ...lists) };
  });
}
