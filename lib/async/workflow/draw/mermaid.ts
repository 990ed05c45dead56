import { oneLine } from "../report/table.js";
import { colours, type Outline } from "./outline.js";

/**
 * Writes as entities all but letters, digits and harmless marks between them: Mermaid reads a label
 * as Markdown, HTML and maths, and even inside quotes takes `direction LR` for a statement.
 */
function escapeLabel(text: string): string {
  const entity = (character: string) => `#${character.codePointAt(0)};`;
  // These three it looks for after it has decoded the entities, so a zero-width space splits them.
  const split = text.replace(/\$(?=\$)|:(?=fa-)|\\(?=n)/g, "$&\u200b");
  return split.replace(/(?<=direction) |^[-.]|\.(?!\d)|[^\p{L}\p{N} ,.-]/giu, entity);
}

/** The start of an arrow that still needs its end, such as `n3 -->|no|`. */
type Tail = string;

export function toMermaid(workflow: string, outlines: readonly Outline[]): string {
  const nodes: string[] = [];
  const arrows: string[] = [];
  const classes = new Map<keyof typeof colours, string[]>();
  let count = 0;
  let indent = "  ";

  const declare = (open: string, lines: readonly string[], close: string, outline?: Outline) => {
    const id = `n${count++}`;
    const label = `"${lines.map(escapeLabel).join("<br/>")}"`;
    nodes.push(`${indent}${id}${open}${label}${close}`);
    const status = outline?.status;
    if (status && !classes.get(status)?.push(id)) classes.set(status, [id]);
    return id;
  };
  const connect = (tails: readonly Tail[], id: string) => {
    for (const tail of tails) arrows.push(`  ${tail} ${id}`);
    return id;
  };
  const boxed = (title: string, draw: () => Tail[]) => {
    nodes.push(`${indent}subgraph n${count++}["${escapeLabel(title)}"]`);
    indent += "  ";
    const tails = draw();
    indent = indent.slice(2);
    nodes.push(`${indent}end`);
    return tails;
  };

  const sequence = (steps: readonly Outline[], from: Tail[]): Tail[] => {
    const exits: Tail[] = [];
    let tails = from;
    for (const outline of steps) {
      if (outline.figure === "decision") {
        const id = connect(
          tails,
          declare("{", [`${outline.name}?`, ...outline.notes], "}", outline),
        );
        exits.push(`${id} -->|exit|`);
        tails = [`${id} -->|no|`];
      } else if (outline.isConditional) {
        const id = connect(tails, declare("{", [`${outline.name}?`], "}"));
        tails = [...step(outline, [`${id} -->|yes|`]), `${id} -->|no|`];
      } else {
        tails = step(outline, tails);
      }
    }
    return [...tails, ...exits];
  };

  const step = (outline: Outline, from: Tail[]): Tail[] => {
    const { figure, name, notes, inside, question } = outline;
    const head = (open: string, close: string) =>
      connect(from, declare(open, [name, ...notes], close, outline));
    if (figure === "box") return [`${head("[", "]")} -->`];
    if (figure === "wait") {
      const id = head("[/", "/]");
      for (const reminder of inside) step(reminder, [`${id} -.->`]);
      return [`${id} -->`];
    }
    if (figure === "nested") {
      const id = head("[[", "]]");
      return boxed(name, () => sequence(inside, [`${id} -->`]));
    }
    const id = head("{{", "}}");
    if (figure === "fork") {
      const tails = inside.flatMap((branch) =>
        boxed(branch.name, () => sequence(branch.inside, [`${id} -->`])),
      );
      return [
        `${connect(inside.length > 0 ? tails : [`${id} -->`], declare("((", ["join"], "))"))} -->`,
      ];
    }
    const tails = boxed(name, () => sequence(inside, [`${id} -->`]));
    const test = connect(tails, declare("{", [question!], "}"));
    connect([`${test} -.->|no|`], id);
    return [`${test} -->|yes|`];
  };

  const start = declare("([", [oneLine(workflow)], "])");
  const tails = sequence(outlines, [`${start} -->`]);
  connect(tails, declare("([", ["end"], "])"));

  const styles = [...classes].flatMap(([status, ids]) => [
    `  classDef ${status} fill:${colours[status][0]},stroke:${colours[status][1]},color:#0f172a`,
    `  class ${ids.join(",")} ${status}`,
  ]);
  return ["flowchart TD", ...nodes, ...arrows, ...styles].join("\n");
}
