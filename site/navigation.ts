import type { APIContext } from "astro";
import { overviewPages } from "./content/overviews.js";
import { type Section, writtenPages } from "./content/written-pages.js";
import { type Group, reference } from "./reference/model.js";
import { base, withBase } from "./urls.js";

interface Link {
  type: "link";
  label: string;
  href: string;
  isCurrent: boolean;
  attrs: { class?: string };
}

interface Folder {
  type: "group";
  label: string;
  entries: Entry[];
  collapsed: boolean;
}

type Entry = Link | Folder;

/** The part of Starlight's route data that is replaced here. */
interface Route {
  sidebar: Entry[];
  pagination: Record<"prev" | "next", Link | undefined>;
}

let written: ReturnType<typeof writtenPages> | undefined;
let overviews: ReturnType<typeof overviewPages> | undefined;

/** Starlight's route middleware: makes a page's sidebar, and its links to the pages beside it. */
export async function onRequest({ url, locals }: APIContext): Promise<void> {
  written ??= writtenPages();
  overviews ??= overviewPages();
  const here = url.pathname.slice(base.length).replace(/\/?$/, "/");
  const link = (label: string, path: string, attrs = {}): Link => ({
    type: "link",
    label,
    href: withBase(path),
    isCurrent: path === here,
    attrs,
  });
  const links = ({ label, pages }: Section) => [
    ...overviews!.filter(({ title }) => title === label).map(({ path }) => link("Overview", path)),
    ...pages.map(({ title, path }) => link(title, path)),
  ];

  // Listing only the open group keeps a page a third of the size.
  const groupEntry = ({ label, path, items }: Group): Entry => {
    if (path !== here && !items.some((item) => item.path === here)) return link(label, path);
    const listed = items
      .filter((item) => item.kind !== "type" || item.path === here)
      .map((item) => link(item.name.replace(`${label}.`, ""), item.path, { class: "name" }));
    return folder(label, [link("Overview", path), ...listed]);
  };
  const { groups } = await reference();
  const layers = [...new Set(groups.map(({ layer }) => layer))].map((layer) =>
    folder(layer, groups.filter((group) => group.layer === layer).map(groupEntry)),
  );

  const guides = written.guides.map((section) => folder(section.label, links(section)));
  const route = (locals as { starlightRoute: Route }).starlightRoute;
  route.sidebar = [
    folder("Guides", [link("Overview", "/guides/"), ...guides], here.startsWith("/reference/")),
    ...written.others.map((section) => folder(section.label, links(section), true)),
    folder("Reference", [link("All functions", "/reference/"), ...layers], true),
    link("Playground", "/playground/"),
    link("Benchmarks", "/benchmarks/"),
  ];
  const order = route.sidebar.flatMap(linksIn);
  const index = order.findIndex(({ isCurrent }) => isCurrent);
  if (index >= 0) route.pagination = { prev: order[index - 1], next: order[index + 1] };
}

/** Starlight opens a collapsed folder if it holds the current page. */
function folder(label: string, entries: Entry[], collapsed = false): Folder {
  return { type: "group", label, entries, collapsed };
}

function linksIn(entry: Entry): Link[] {
  return entry.type === "link" ? [entry] : entry.entries.flatMap(linksIn);
}
