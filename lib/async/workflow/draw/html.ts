import type { ReportData } from "../report/data.js";
import { cellsOf, describeError, formatDuration, headings, oneLine } from "../report/table.js";
import { colours, type DrawnRun, type Shape } from "./outline.js";
import { style } from "./style.js";

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function drawSteps(shapes: readonly Shape[]): string {
  return `<ol>${shapes.map((shape) => `<li>${drawStep(shape)}</li>`).join("\n")}</ol>`;
}

function drawStep(shape: Shape): string {
  const { kind, name, notes, status = "plain", inside, isConditional } = shape;
  const lines = kind === "exit" ? ["ends early if it holds", ...notes] : notes;
  const small = lines.map((line) => `<small>${escapeHtml(line)}</small>`).join("");
  const box = `<div class="box ${kind} ${status}"><b>${escapeHtml(name)}</b>${small}</div>`;
  let drawn = box;
  if (kind === "parallel") {
    const branches = inside.map((branch) => `<li>${drawStep(branch)}</li>`);
    drawn += `<ul class="fork">${branches.join("\n")}</ul>`;
  } else if (kind === "each" || kind === "loop") {
    const again = `<small class="again">${kind === "loop" ? "until done" : "next item"}</small>`;
    drawn += `<div class="repeat">${drawSteps(inside)}${again}</div>`;
  } else if (kind === "workflow") {
    drawn += `<div class="nested">${drawSteps(inside)}</div>`;
  } else if (kind === "branch") {
    drawn += drawSteps(inside);
  }
  return isConditional ? `<div class="optional"><small>or skip</small>${drawn}</div>` : drawn;
}

function drawTable({ steps, undoErrors = [] }: DrawnRun & Partial<ReportData>): string {
  const rows = steps.map((step, index) => {
    const [name, ...rest] = cellsOf(step, index, steps).map(escapeHtml);
    const cells = rest.map((cell) => `<td>${cell}</td>`).join("");
    return `<tr><th scope="row">${"&emsp;".repeat(step.path.length - 1)}${name}</th>${cells}</tr>`;
  });
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join("");
  const failures = undoErrors.map(({ path, error }) => {
    const text = `The undo of ${path.join("/")} failed: ${describeError(error)}`;
    return `<p>${escapeHtml(text)}</p>`;
  });
  return `<table><tr>${head}</tr>\n${rows.join("\n")}</table>${failures.join("\n")}`;
}

export function toHtml(
  workflow: string,
  shapes: readonly Shape[],
  run: (DrawnRun & Partial<ReportData>) | undefined,
): string {
  const title = escapeHtml(oneLine(workflow));
  const end = run?.status ? `${run.status} in ${formatDuration(run.durationMs ?? 0)}` : "end";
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
<div class="graph">
<div class="box terminal">start</div>
${drawSteps(shapes)}
<div class="box terminal last ${escapeHtml(run?.status ?? "plain")}">${escapeHtml(end)}</div>
</div>
${run ? drawTable(run) : ""}
</main>
</body>
</html>
`;
}
