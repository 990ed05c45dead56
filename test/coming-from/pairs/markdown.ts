import * as millrace from "millrace";
import { code } from "../../../site/markdown/write.js";
import { pathOf } from "../../../site/urls.js";
import type { Example } from "./check.js";
import { NEVER_ENDS, THROWS } from "./run.js";
import type { Code, Contrast, Difference, Page, Pair } from "./types.js";

/** These stand in many rows, and are seldom what a row is about. */
const GLUE = ["pipe", "Task.try", "Result.ok", "Result.err", "Result.unwrap", "Task.ok"];

function exportsIn(source: Code): string[] {
  const isExported = (name: string) => {
    const [first, member] = name.split(".") as [string, string?];
    const value = (millrace as Record<string, unknown>)[first] as Record<string, unknown>;
    return typeof (member === undefined ? value : value?.[member]) === "function";
  };
  return (source.match(/(?<![\w.])(?:[A-Z]\w*\.)?\w+(?=\()/g) ?? []).filter(isExported);
}

const lines = (source: Code) => source.split("\n").map(code).join("<br>");

/** The line that names the row's main export links to its reference page. */
function linked(source: Code, link?: string): string {
  const names = exportsIn(source);
  const main = link ?? names.find((name) => !GLUE.includes(name)) ?? names[0];
  const all = source.split("\n");
  const at = main ? all.findIndex((line) => line.includes(main)) : -1;
  if (link && at === -1) throw new Error(`${source} does not name its link, ${link}`);
  return all
    .map((line, index) => (index === at ? `[${code(line)}](${pathOf(main!)})` : code(line)))
    .join("<br>");
}

type Voice = Pick<Page, "library" | "fails">;

function outcome(text: string, gives = "", fails = "throws"): string {
  if (text === NEVER_ENDS) return text;
  if (text.startsWith(THROWS)) return `${fails} ${code(text.slice(THROWS.length))}`;
  return gives + code(text);
}

function sentence({ library, fails }: Voice, { input, theirs, ours }: Example): string {
  const watched = Object.keys(theirs).find((key) => key in ours && theirs[key] !== ours[key]);
  const given = Object.entries(input).map(([name, value]) => code(`${name} = ${value}`));
  const opening = given.length > 0 ? `With ${given.join(", ")}:` : "Here";
  if (watched !== undefined && watched !== "result") {
    const [there, here] = [outcome(theirs[watched]!), outcome(ours[watched]!)];
    return `${opening} ${code(watched)} is ${there} in ${library}, and ${here} in Millrace.`;
  }
  const [there, here] = [theirs, ours].map(({ result }) =>
    result === undefined ? "succeeds" : outcome(result, "gives ", fails),
  );
  return `${opening} ${library} ${there}, and Millrace ${here}.`;
}

function remedy(difference: Difference): string {
  return "fix" in difference ? `To match: ${lines(difference.fix)}` : difference.advice;
}

export function pairRow(voice: Voice, pair: Pair, examples: readonly Example[]): string[] {
  const differences = (pair.differences ?? []).map((difference, index) =>
    [`**${difference.note}**`, sentence(voice, examples[index]!), remedy(difference)].join("<br>"),
  );
  const refusal = pair.refused && "In TypeScript, the Millrace form of this row does not compile.";
  const verdict =
    differences.length === 0
      ? ["None.", pair.note].filter(Boolean).join(" ")
      : [...differences, refusal, pair.note].filter(Boolean).join("<br><br>");
  const theirs = [pair.label, lines(pair.theirs)].filter(Boolean).join("<br>");
  return [theirs, linked(pair.ours, pair.link), verdict];
}

export function contrastRow(contrast: Contrast, { theirs, ours }: Example): string[] {
  return [contrast.note, linked(contrast.code), outcome(theirs.result!), outcome(ours.result!)];
}

/** Puts each table between its markers. A marker without a table, or the reverse, is an error. */
export function withTables(markdown: string, tables: Readonly<Record<string, string>>): string {
  const marked = /<!-- pairs: ([\w-]+) -->.*?<!-- \/pairs -->/gs;
  const names = [...markdown.matchAll(marked)].map(([, name]) => name);
  if (String(names.toSorted()) !== String(Object.keys(tables).sort())) {
    throw new Error(`the page has markers for [${names}], but tables for [${Object.keys(tables)}]`);
  }
  return markdown.replace(
    marked,
    (_all, name: string) => `<!-- pairs: ${name} -->\n\n${tables[name]}\n\n<!-- /pairs -->`,
  );
}
