import { slug } from "github-slugger";
import type { Name } from "../components/search.js";
import { type Page, writtenPages } from "../content/written-pages.js";
import { reference } from "../reference/model.js";
import { withBase } from "../urls.js";

/** The other libraries' names in a page's tables, whose first column holds their calls. */
function familiarNames({ markdown, path, title }: Page): Name[] {
  const firstCells = markdown.match(/^\|.*?\|/gm)?.join("\n") ?? "";
  const names = new Set(firstCells.match(/(?<=`|`[_R]\.)(?![_R]\.)[a-z][\w.]*(?=[(`])/gi));
  return [...names].map((name) => [name, withBase(path), title]);
}

/** The names of exports, methods and other libraries' functions, for the search's exact matches. */
export async function GET(): Promise<Response> {
  const ours = [...(await reference()).items.values()].flatMap(({ name, path, declarations }) => [
    [name, withBase(path)],
    ...declarations
      .flatMap(({ methods }) => methods)
      .map((method) => [`${name}.${method.name}`, withBase(`${path}#${slug(method.name)}`)]),
  ]);
  const theirs = writtenPages()
    .others.flatMap(({ pages }) => pages)
    .filter(({ path }) => path.startsWith("/coming-from/"))
    .flatMap(familiarNames);
  return Response.json([...ours, ...theirs]);
}
