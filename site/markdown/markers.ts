import { rewriteParts } from "../examples/blocks.js";
import { repository } from "../urls.js";

export const REPOSITORY_MARKER = "<!-- repository -->";

/** What stands in the marker's place: nothing, unless the build knows the repository. */
export const repositoryNote: string = repository
  ? `The source code is in [the repository](${repository}).`
  : "";

/** Turns what only the site's build understands into plain Markdown. `url` is the page's address. */
export function withoutMarkers(markdown: string, url: string): string {
  return rewriteParts(markdown, {
    prose: (text) =>
      text
        .replace(`${REPOSITORY_MARKER}\n\n`, repositoryNote && `${repositoryNote}\n\n`)
        .replace(
          /^<!-- graph: (\w+).*-->$/gm,
          `[The web page](${url}) draws \`$1\` as a graph here.`,
        )
        .replace(/^<!-- stepper -->$/gm, `[The web page](${url}) has a stepper to try here.`)
        .replace(/^<!--.*-->\n*/gm, ""),
    block(source, { meta }) {
      const caption = /(?:title|folded)="(.*?)"/.exec(meta)?.[1];
      const indent = source.slice(0, source.search(/\S/));
      return (caption ? `${indent}${caption}:\n\n` : "") + source.replace(meta && ` ${meta}`, "");
    },
  });
}
