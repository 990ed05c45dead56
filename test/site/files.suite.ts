import { describe, expect, it } from "vitest";
import { publicApi } from "../support/api.js";
import { BASE, builtFiles, builtPages, readBuilt } from "./setup.js";

function valuesOf(pattern: RegExp, text: string) {
  return [...new Set([...text.matchAll(pattern)].map((match) => match[1]!))];
}

/** Each link that leads to no built file, or to no element of it, with the first page that has it. */
function brokenLinks(pages: string[], linksIn: (text: string) => string[]) {
  const files = new Set([...builtFiles(), ...builtPages()]);
  const ids = new Map(
    builtPages().map((page) => [page, valuesOf(/ id="(.*?)"/g, readBuilt(page))]),
  );
  const broken = new Map<string, string>();
  for (const page of pages) {
    for (const link of linksIn(readBuilt(page)).filter((link) => !/^\w+:/.test(link))) {
      const { pathname, hash } = new URL(link, `file://${BASE}${page}`);
      const path = pathname.startsWith(`${BASE}/`) ? pathname.slice(BASE.length) : "";
      // The playground's address carries code after the `#`, as `name=value`.
      const anchor = hash.includes("=") ? "" : decodeURIComponent(hash.slice(1));
      const isFound = files.has(path) && (!anchor || (ids.get(path)?.includes(anchor) ?? true));
      if (!isFound && !broken.has(link)) broken.set(link, `${page} → ${link}`);
    }
  }
  return [...broken.values()];
}

describe("the built files", () => {
  it("have a page for every export", () => {
    const pages = new Set(builtPages());
    const lacking = publicApi().filter(({ name, kind }) => {
      const path = name.replace(/^(\w+)\.\1$/, "$1").replace(".", "/");
      const isApart = kind === "type" && pages.has(`/reference/types/${path}/`);
      return !isApart && !pages.has(`/reference/${path}/`);
    });
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });

  it("keep apart on a disk that ignores case", () => {
    const files = builtFiles();
    expect(files).toContain("/reference/Result/ok/index.html");
    expect(files).toContain("/reference/types/Result/Ok/index.html");
    expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(files.length);
  });

  it("have no broken link or anchor", () => {
    const linksIn = (html: string) => valuesOf(/<\w+\b[^<>]* (?:href|src)="(.*?)"/g, html);
    expect(linksIn(readBuilt("/"))).toContain(`${BASE}/reference/`);
    expect(brokenLinks([...builtPages(), "/404.html"], linksIn)).toEqual([]);
  });

  it("load nothing from another origin", () => {
    const remote = /<(?!a )\w+\b[^<>]* (?:href|src)="((?:https?:)?\/\/.*?)"/g;
    expect(builtPages().flatMap((page) => valuesOf(remote, readBuilt(page)))).toEqual([]);
  });

  it("have a Markdown copy of each page that can be searched", () => {
    const files = new Set(builtFiles());
    const lacking = builtPages()
      .filter((page) => readBuilt(page).includes("data-pagefind-body"))
      .filter((page) => !files.has(page === "/" ? "/index.md" : page.replace(/\/$/, ".md")));
    expect(lacking).toEqual([]);
    expect(readBuilt("/reference/sumBy.md")).toMatch(
      /^\uFEFF?# sumBy\n.*```ts\nimport \{ sumBy \} from "millrace";.*## Benchmark/s,
    );
  });

  it("have llms.txt and llms-full.txt, whose links work", () => {
    expect(readBuilt("/llms.txt")).toContain(`- [Result.map](${BASE}/reference/Result/map.md): `);
    expect(readBuilt("/llms-full.txt")).toContain(readBuilt("/guides/pipes.md").trimStart());
    expect(readBuilt("/llms-full.txt")).toContain("\n# Result.map\n");
    const linksIn = (text: string) => valuesOf(/\]\((\/[\w./#-]*)\)/g, text);
    expect(brokenLinks(["/llms.txt", "/llms-full.txt"], linksIn)).toEqual([]);
  });
});
