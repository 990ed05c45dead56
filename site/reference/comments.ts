import { type CommentDisplayPart, type DeclarationReflection, Reflection } from "typedoc";
import { blocksIn, isTypeScript } from "../examples/blocks.js";
import { type RootExports, withImports } from "../examples/imports.js";
import { blocks, code } from "../markdown/write.js";

/** A doc comment, with each part as Markdown. */
export interface Doc {
  readonly summary: string;
  readonly examples: readonly string[];
  readonly parameters: readonly (readonly [name: string, text: string])[];
  readonly returns: string;
  readonly throws: readonly string[];
  readonly defaultValue: string;
  readonly see: readonly string[];
}

export interface Scope {
  readonly rootExports: RootExports;
  /** The page of a `{@link}`, by what TypeDoc resolved it to, or else by its text. */
  readonly pathTo: (target: Reflection | undefined, name: string) => string | undefined;
}

export function readComment(reflection: DeclarationReflection, scope: Scope): Doc {
  const signatures = reflection.getAllSignatures();
  const comment = [reflection, ...signatures].find((each) => each.hasComment())?.comment;
  const text = (parts: readonly CommentDisplayPart[] = []) => toMarkdown(parts, scope);
  const tags = (tag: `@${string}`) => comment?.getTags(tag) ?? [];
  const texts = (tag: `@${string}`) => tags(tag).map(({ content }) => text(content));

  const parameters = new Map(
    [...tags("@param"), ...tags("@argument")].map(({ name, content }) => [name!, text(content)]),
  );
  for (const { name, comment } of signatures.flatMap(({ parameters }) => parameters ?? [])) {
    if (comment && !parameters.has(name)) parameters.set(name, text(comment.summary));
  }
  return {
    summary: blocks(text(comment?.summary), ...texts("@remarks")),
    examples: tags("@example").map(({ name, content }) => blocks(name, text(content))),
    parameters: [...parameters],
    returns: blocks(...texts("@returns")),
    throws: texts("@throws"),
    defaultValue: [...texts("@default"), ...texts("@defaultValue")]
      .map((value) => {
        const [block] = blocksIn(value);
        return block ? code(block.code.trimEnd()) : value;
      })
      .join(),
    see: texts("@see"),
  };
}

function toMarkdown(parts: readonly CommentDisplayPart[], scope: Scope): string {
  return parts
    .map((part) => {
      if (part.kind === "code") return addImports(part.text, scope.rootExports);
      if (part.kind !== "inline-tag") return part.text;
      const label = (part.tsLinkText || part.text).trim();
      if (typeof part.target === "string") return `[${label}](${part.target})`;
      const path = scope.pathTo(part.target instanceof Reflection ? part.target : undefined, label);
      const shown = label.includes(" ") ? label : code(label);
      return path ? `[${shown}](${path})` : shown;
    })
    .join("")
    .trim();
}

function addImports(markdown: string, exported: RootExports): string {
  const [block] = blocksIn(markdown);
  if (!block || !isTypeScript(block)) return markdown;
  return markdown.replace(block.code, () => withImports(block.code, exported));
}
