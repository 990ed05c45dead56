import { slug } from "github-slugger";
import type { Name } from "../components/search.js";
import { familiarRows } from "../content/familiar-rows.js";
import { type Page, writtenPages } from "../content/written-pages.js";
import { reference } from "../reference/model.js";
import { withBase } from "../urls.js";

/** Each of another library's names leads to the first row that is about it, or else that uses it. */
function familiarNames({ markdown, path, title }: Page): Name[] {
  const rows = familiarRows(markdown);
  return [...new Set(rows.flatMap(({ names }) => names))].map((name) => {
    const { id, ours } =
      rows.find(({ names }) => names[0] === name) ??
      rows.find(({ names }) => names.includes(name))!;
    return [name, withBase(`${path}#${id}`), `${name}${ours ? ` → ${ours}` : ""} (${title})`];
  });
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
