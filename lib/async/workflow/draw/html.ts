import { formatDuration } from "../report/duration.js";
import { cellsOf, describeError, headings, oneLine } from "../report/table.js";
import { colours, type DrawnRun, type Outline } from "./outline.js";
import { style } from "./style.js";

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function drawItems(outlines: readonly Outline[]): string {
  return outlines.map((outline) => `<li>${drawStep(outline)}</li>`).join("\n");
}

function drawSteps(outlines: readonly Outline[]): string {
  return `<ol>${drawItems(outlines)}</ol>`;
}

/** What each figure draws below its box. */
const below: Record<Outline["figure"], (outline: Outline) => string> = {
  box: () => "",
  wait: () => "",
  decision: () => "",
  nested: ({ inside }) => `<div class="nested">${drawSteps(inside)}</div>`,
  fork: ({ inside }) => `<ul class="fork">${drawItems(inside)}</ul>`,
  branch: ({ inside }) => drawSteps(inside),
  repeat: ({ inside }) =>
    `<div class="repeat">${drawSteps(inside)}<small class="again">again</small></div>`,
};

function drawStep(outline: Outline): string {
  const { figure, name, notes, status = "plain", inside, isConditional } = outline;
  const lines = figure === "decision" ? ["ends early if it holds", ...notes] : notes;
  const small = lines.map((line) => `<small>${escapeHtml(line)}</small>`).join("");
  // Reminders happen during their wait, and not after it.
  const during = figure === "wait" ? inside.map(drawStep).join("") : "";
  const box = `<div class="box is-${figure} ${status}"><b>${escapeHtml(name)}</b>${small}${during}</div>`;
  const drawn = box + below[figure](outline);
  return isConditional ? `<div class="optional"><small>or skip</small>${drawn}</div>` : drawn;
}

function drawTable({ steps, undoErrors = [] }: DrawnRun): string {
  const rows = steps.map((step, index) => {
    const [name, ...rest] = cellsOf(step, index, steps).map(escapeHtml);
    const cells = rest.map((cell) => `<td>${cell}</td>`).join("");
    return `<tr><th scope="row" style="--depth: ${step.path.length - 1}">${name}</th>${cells}</tr>`;
  });
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join("");
  const failures = undoErrors.map(({ path, error }) => {
    const text = `The undo of ${path.join("/")} failed: ${describeError(error)}`;
    return `<p>${escapeHtml(text)}</p>`;
  });
  return `<div class="scrolls" tabindex="0"><table><tr>${head}</tr>\n${rows.join("\n")}</table></div>${failures.join("\n")}`;
}

export function toHtml(
  workflow: string,
  outlines: readonly Outline[],
  run: DrawnRun | undefined,
): string {
  const title = escapeHtml(oneLine(workflow));
  const hasEnded = run?.durationMs !== undefined;
  const end = hasEnded ? `${run.status} in ${formatDuration(run.durationMs)}` : "end";
  const about =
    run?.id === undefined ? "" : `<p>${escapeHtml(`Run ${run.id}: ${run.status}`)}</p>\n`;
  const tints = Object.entries(colours).map(
    ([status, [fill, line]]) => `.box.${status} { background: ${fill}; border-color: ${line} }`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${style}${tints.join("\n")}
</style>
</head>
<body>
<main>
<h1>${title}</h1>
${about}<div class="scrolls" tabindex="0"><div class="graph">
<div class="box terminal">start</div>
${drawSteps(outlines)}
<div class="box terminal last ${escapeHtml((hasEnded && run.status) || "plain")}">${escapeHtml(end)}</div>
</div></div>
${run ? drawTable(run) : ""}
</main>
</body>
</html>
`;
}
