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
import type { Form } from "./overloads.js";
import { guideFinder, relatedFunctions } from "./related.js";

export interface ReferencePage extends Page {
  /** What it documents, unless it only lists other pages. */
  readonly item?: Item;
}

/** Signatures beyond this many lines are folded away, so that they bury nothing. */
const SHOWN_LINES = 12;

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
    namespace!.summary,
    ...namespace!.examples,
    item.subpath && `For the smallest bundle with any bundler, write ${smallest}.`,
    type && ownType(type, api),
    contents(group),
  );
}

function itemPage(item: Item, api: Reference): ReferencePage {
  const [main, type] = item.declarations as [Declaration, Declaration?];
  const heading = item.kind === "type" || item.kind === "class" ? "Definition" : "Signature";
  return page(
    item,
    main.summary,
    section(main.examples.length > 1 ? "## Examples" : "## Example", ...main.examples),
    section(`## ${heading}`, signatures(main, api)),
    details(main, api, (label) => `## ${label}`),
    methods(main, api),
    type && ownType(type, api),
  );
}

function page(item: Item, ...parts: Parameters<typeof blocks>): ReferencePage {
  const description = plainText(firstSentence(item.declarations[0]!.summary));
  return { path: item.path, title: item.name, description, markdown: blocks(...parts), item };
}

function ownType(type: Declaration, api: Reference): string {
  return blocks(
    `## The ${type.name} type`,
    type.summary,
    ...type.examples,
    signatures(type, api),
    details(type, api, minorHeading),
    methods(type, api),
  );
}

function methods({ methods }: Declaration, api: Reference): string {
  const each = methods.map((method) =>
    blocks(
      `### ${method.name}`,
      method.summary,
      ...method.examples,
      signatures(method, api),
      details(method, api, minorHeading),
    ),
  );
  return section("## Methods", ...each);
}

function minorHeading(label: string): string {
  return `**${label}**`;
}

function signatures({ signatures, helpers, types }: Declaration, api: Reference): string {
  const forms = ([undefined, "Data first", "In a pipe"] as const).map((form) =>
    overloads(
      signatures.filter(({ call }) => call?.form === form).map(({ text }) => text),
      form,
    ),
  );
  return blocks(
    ...forms,
    helpers.length > 0 && fence(helpers.join("\n\n"), 'excerpt folded="Helper types"'),
    types.length > 0 && `Types: ${types.map((name) => link(api.items.get(name)!)).join(", ")}`,
  );
}

function overloads(texts: readonly string[], form: Form | undefined): string {
  let lines = 0;
  const shown = texts.filter((text, index) => {
    lines += text.split("\n").length;
    return lines <= (index === 0 ? 2 * SHOWN_LINES : SHOWN_LINES);
  });
  const rest = texts.slice(shown.length);
  const noun = rest.length === 1 ? "overload" : "overloads";
  const more = shown.length === 0 ? (form ?? "Show in full") : `${rest.length} more ${noun}`;
  return blocks(
    shown.length > 0 && fence(shown.join("\n"), form ? `excerpt title="${form}"` : "excerpt"),
    rest.length > 0 && fence(rest.join("\n"), `excerpt folded="${more}"`),
  );
}

/** What a function returns: in its author's words, or else as its signatures say. */
function returned({ returns, signatures }: Declaration): string {
  const calls = signatures.flatMap(({ call }) => call ?? []);
  const direct = calls.filter(({ form }) => form !== "In a pipe");
  const kinds = new Set(direct.map(({ returnKind }) => returnKind));
  const types = [...new Set(direct.map(({ returnType }) => code(returnType)))];
  if (types.length === 0) return returns;
  const kind = (kinds.size === 1 && [...kinds][0]) || "a value";
  const isPlain = /^`(string|number|bigint|boolean|void)`$/.test(types.join());
  const narrowing = types.find((type) => /^`+ ?\w+ is /.test(type));
  let sentence = `It returns ${kind} of type ${types.join(" or ")}.`;
  if (narrowing) sentence = `It returns ${kind}. A true result narrows the type: ${narrowing}.`;
  else if (isPlain) sentence = `It returns ${kind}.`;
  else if (types.length > 2) sentence = `It returns ${kind}, whose type depends on the overload.`;
  return blocks(
    returns || sentence,
    direct.length < calls.length &&
      "In a pipe, it returns a step: a function that takes the data and gives that result.",
  );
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
    section(heading("Returns"), returned(it)),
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
