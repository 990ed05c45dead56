import { type Page, writtenPages } from "../content/written-pages.js";
import {
  blocks,
  code,
  fence,
  firstSentence,
  list,
  plainText,
  section,
  table,
} from "../markdown/write.js";
import { sourcePath } from "../urls.js";
import type { Declaration, Group, Item, Property, Reference } from "./model.js";
import { reference } from "./model.js";
import { guideFinder, relatedFunctions } from "./related.js";
import { typeNamesIn } from "./syntax.js";

export interface ReferencePage extends Page {
  /** What it documents, unless it only lists other pages. */
  readonly item?: Item;
  /** The start of `markdown`, up to the end of the first example. The native code goes below it. */
  readonly opening?: string;
}

/** A definition of more lines is folded away, so that it buries nothing. */
const SHOWN_LINES = 24;

const RUNNING_A_TASK =
  "A [Task](/reference/Task/) does nothing until it is called. The final `()` runs it, and gives a promise of a [Result](/reference/Result/).";

let cached: Promise<ReferencePage[]> | undefined;

/** The whole reference as Markdown, from which both its HTML and its Markdown copies are made. */
export function referencePages(): Promise<ReferencePage[]> {
  cached ??= reference().then(pagesOf);
  return cached;
}

function pagesOf(api: Reference): ReferencePage[] {
  const guides = writtenPages().guides.flatMap(({ pages }) => pages);
  const groupPages = api.groups.flatMap((group) => {
    const guidesOf = guideFinder(group, guides);
    const namespace = api.items.get(group.label);
    const overview =
      namespace?.kind === "namespace" ? namespacePage(namespace, group, api) : groupPage(group);
    return [overview, ...group.items.map((item) => itemPage(item, api))].map((page) => {
      const links = page.item && seeAlso(page.item, guidesOf(page.item), group, api);
      return { ...page, markdown: blocks(page.markdown, links) };
    });
  });
  return [indexPage(api), ...groupPages];
}

function indexPage({ groups }: Reference): ReferencePage {
  const names = ({ items, label }: Group) =>
    items.filter(({ kind }) => kind !== "type").map((item) => link(item, label));
  const description = "Every function and class, with running examples and a benchmark.";
  const markdown = blocks(
    `${description} Each group's own page adds summaries and types.`,
    "For coding agents, [llms.txt](/llms.txt) lists a Markdown copy of each page.",
    ...groups.map((group, index) =>
      blocks(
        group.layer !== groups[index - 1]?.layer && `## ${group.layer}`,
        `### [${group.label}](${group.path})`,
        names(group).join(" "),
      ),
    ),
  );
  return { path: "/reference/", title: "Reference", description, markdown };
}

function groupPage(group: Group): ReferencePage {
  const description = `${group.label}: each function and type of the group, with a summary.`;
  return { path: group.path, title: group.label, description, markdown: contents(group) };
}

function namespacePage(item: Item, group: Group, api: Reference): ReferencePage {
  const [namespace, type] = item.declarations;
  const smallest = code(`import * as ${item.name} from "${item.subpath}"`);
  return page(
    item,
    blocks(namespace!.summary, firstExample(item)),
    ...namespace!.examples.slice(1),
    item.subpath && `For the smallest bundle with any bundler, write ${smallest}.`,
    type && ownType(type, item, api),
    contents(group),
  );
}

function itemPage(item: Item, api: Reference): ReferencePage {
  const [main, type] = item.declarations as [Declaration, Declaration?];
  const heading = item.kind === "type" || item.kind === "class" ? "Definition" : "Signature";
  // Only the first paragraph stands above the example, with any list that it introduces.
  const [lead = "", ...more] = main.summary.split(/(?<!:)\n\n/);
  return page(
    item,
    blocks(
      lead,
      section(main.examples.length > 1 ? "## Examples" : "## Example", firstExample(item)),
    ),
    ...main.examples.slice(1),
    section(`## ${heading}`, signatures(main, item, api)),
    section("## Details", more.join("\n\n")),
    details(main, api, (label) => `## ${label}`),
    methods(main, item, api),
    type && ownType(type, item, api),
  );
}

function firstExample({ name, declarations }: Item): string {
  const [example = ""] = declarations[0]!.examples;
  const runsTask = /^Task\b/.test(name) && /\)\(\)|await \w+\(\)/.test(example);
  return blocks(example, runsTask && RUNNING_A_TASK);
}

function page(item: Item, opening: string, ...parts: Parameters<typeof blocks>): ReferencePage {
  const description = plainText(firstSentence(item.declarations[0]!.summary));
  const markdown = blocks(opening, ...parts);
  return { path: item.path, title: item.name, description, markdown, opening, item };
}

function ownType(type: Declaration, item: Item, api: Reference): string {
  return blocks(
    `## The ${type.name} type`,
    type.summary,
    ...type.examples,
    signatures(type, item, api),
    details(type, api, minorHeading),
    methods(type, item, api),
  );
}

function methods({ methods }: Declaration, item: Item, api: Reference): string {
  const each = methods.map((method) =>
    blocks(
      `### ${method.name}`,
      method.summary,
      ...method.examples,
      signatures(method, item, api),
      details(method, api, minorHeading),
    ),
  );
  return section("## Methods", ...each);
}

function minorHeading(label: string): string {
  return `**${label}**`;
}

function signatures(it: Declaration, item: Item, api: Reference): string {
  const exact = it.signatures.join("\n");
  const typeLinks = (types: readonly (Item | undefined)[]) => {
    const links = [...new Set(types)].flatMap((type) => (type ? link(type) : []));
    return links.length > 0 && `Types: ${links.join(", ")}`;
  };
  if (it.plain.length === 0) {
    const isLong = exact.split("\n").length > SHOWN_LINES;
    return blocks(
      exact && fence(exact, isLong ? 'excerpt folded="Show in full"' : "excerpt"),
      it.helpers.length > 0 && fence(it.helpers.join("\n\n"), 'excerpt folded="Helper types"'),
      typeLinks(it.types.map((name) => api.items.get(name))),
    );
  }
  const forms = ([undefined, "Data first", "In a pipe"] as const).map((form) => {
    const texts = it.plain.filter((each) => each.form === form).map(({ text }) => text);
    return texts.length > 0 && fence(texts.join("\n"), `excerpt${form ? ` title="${form}"` : ""}`);
  });
  const inherited = item.declarations.flatMap(({ typeParameters }) => typeParameters);
  const named = it.plain
    .flatMap(({ text }) => typeNamesIn(text))
    .filter((name) => !inherited.includes(name));
  const addsNothing = exact.replace(/^function |;$/g, "") === it.plain[0]!.text;
  return blocks(
    ...forms,
    it.note,
    typeLinks(named.map((name) => pageOfType(name, item, api))),
    !addsNothing &&
      fence([exact, ...it.helpers].join("\n\n"), 'excerpt folded="Exact declaration"'),
  );
}

/** The page of a type that a plain signature of `item` names. */
export function pageOfType(name: string, item: Item, { items }: Reference): Item | undefined {
  const isType = (each: Item | undefined) =>
    each && (each.kind === "type" || each.kind === "class" || each.declarations.length > 1);
  return [items.get(`${item.name.split(".")[0]}.${name}`), items.get(name)].find(isType);
}

function seeAlso(item: Item, pages: readonly Page[], group: Group, api: Reference): string {
  const guides = pages.map(({ title, path }) => `[${title}](${path})`);
  const related =
    item.kind === "namespace" ? [] : relatedFunctions(item, api).map((other) => link(other));
  const lines = [
    guides.length > 0 && `${guides.length > 1 ? "Guides" : "Guide"}: ${guides.join(", ")}`,
    related.length > 0 && `Related functions: ${related.join(", ")}`,
    item.path !== group.path && `Group: [${group.label}](${group.path})`,
    `Source: [${code(item.file)}](${sourcePath(item.file)})`,
  ];
  const written = item.declarations.flatMap(({ see }) => see);
  return section("## See also", list([...written, ...lines.filter((line) => line !== false)]));
}

function details(it: Declaration, api: Reference, heading: (label: string) => string): string {
  // A function's options are what its reader came for, so they are not left a click away.
  const options = (it.properties.length > 0 ? [] : it.types)
    .filter((name) => name.endsWith("Options"))
    .flatMap((name) => api.items.get(name)!.declarations[0]!.properties);
  return blocks(
    section(
      heading("Parameters"),
      list(it.parameters.map(([name, text]) => `${code(name)}: ${text}`)),
    ),
    section(heading("Options"), properties([...options, ...it.options])),
    section(heading("Properties"), properties(it.properties)),
    section(heading("Returns"), it.returns),
    section(heading("Throws"), list(it.throws)),
  );
}

function properties(all: readonly Property[]): string {
  const described = all.map(({ name, type, summary, defaultValue, examples = [] }) =>
    blocks(
      `**${code(name)}** ${code(type)}${summary ? `\\\n${summary}` : ""}`,
      defaultValue && `Default: ${defaultValue}`,
      ...examples,
    ),
  );
  return list([...new Set(described)]);
}

function contents({ items, label }: Group): string {
  const of = (heading: string, ...kinds: Item["kind"][]) => {
    const rows = items
      .filter(({ kind }) => kinds.includes(kind))
      .map((item) => [link(item, label), firstSentence(item.declarations[0]!.summary)]);
    return section(`## ${heading}`, table(["Name", "Summary"], rows));
  };
  return blocks(
    of("Functions", "function", "constant"),
    of("Classes", "class"),
    of("Types", "type"),
  );
}

/** Within its own namespace, a member goes by its short name. */
function link({ name, path }: Item, namespace?: string): string {
  return `[${code(name.replace(`${namespace}.`, ""))}](${path})`;
}
