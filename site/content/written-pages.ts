import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { filesIn, root } from "../../tooling/repository.js";

export interface Page {
  /** From the root, with both slashes: `/guides/pipes/`. */
  readonly path: string;
  readonly title: string;
  readonly description: string;
  /** What follows the title. */
  readonly markdown: string;
}

export interface Section {
  readonly label: string;
  readonly pages: readonly Page[];
}

const DOCS = "site/content/docs";

/** The guides, as one path from a first pipe to a durable workflow. */
const guides: Record<string, string[]> = {
  Start: ["getting-started", "pipes", "functions"],
  Data: ["collections", "objects", "text-and-numbers"],
  Outcomes: ["errors", "missing-values", "validation", "loading-states"],
  "Async work": ["tasks", "retry-a-fetch", "resilience", "limits", "caching", "queues"],
  Streams: ["streams", "files-and-responses", "live-data"],
  Workflows: ["workflows", "undo", "watching-workflows", "durable-workflows"],
  Servers: ["middleware", "servers", "scaling-out"],
  "In production": ["testing", "debugging", "speed", "bundler-plugin", "benchmarking", "tools"],
};

export function readPage(file: string, path: string): Page {
  const text = readFileSync(join(root, file), "utf8");
  const [, frontMatter = "", markdown = text] = /^---\r?\n(.*?)\n---\r?\n(.*)$/s.exec(text) ?? [];
  const { title, description = "" } = parse(frontMatter) ?? {};
  return { path, title, description, markdown: markdown.trim() };
}

export function homePage(): Page {
  return readPage("site/content/home.md", "/");
}

/** CHANGELOG.md, whose links to the pages' files become links to the pages. */
export function changelogPage(): Page {
  const [, description = "", ...entries] = readPage("CHANGELOG.md", "").markdown.split("\n\n");
  const markdown = [description, ...entries]
    .join("\n\n")
    .replace(new RegExp(`\\]\\(${DOCS}([\\w/-]+)\\.md`, "g"), "]($1/");
  return { path: "/changelog/", title: "Changelog", description, markdown };
}

/** The written pages in reading order. A page that no section asks for goes into the last. */
export function writtenPages(): { guides: Section[]; others: Section[] } {
  const docs = filesIn(DOCS, /\.mdx?$/).map((file) =>
    readPage(file, file.slice(DOCS.length).replace(/(\/index)?\.mdx?$/, "/")),
  );
  const left = new Map([...docs, changelogPage()].map((page) => [page.path, page]));
  const take = (label: string, ...prefixes: string[]): Section[] => {
    const pages = prefixes.flatMap((prefix) =>
      [...left.values()].filter(({ path }) => path.startsWith(prefix)),
    );
    for (const { path } of pages) left.delete(path);
    return pages.length > 0 ? [{ label, pages }] : [];
  };
  return {
    guides: [
      ...Object.entries(guides).flatMap(([label, names]) =>
        take(label, ...names.map((name) => `/guides/${name}/`)),
      ),
      ...take("More", "/guides/"),
    ],
    others: [
      ...take("Recipes", "/recipes/"),
      ...take("Coming from", "/coming-from/"),
      ...take("About", "/why-millrace/", "/how-we-measure/", "/changelog/"),
      ...take("More", "/"),
    ],
  };
}
