// Runs at build time, so that the graphs need no script.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../tooling/repository.js";
import { Html, html } from "../html.js";
import { codeBlock } from "../markdown/code-block.js";
import { STEPPER_ASSETS, withBase } from "../urls.js";
import { type Drawings, drawing } from "./drawing.js";

interface MarkdownNode {
  type: string;
  value?: string;
}

const FOLDER = join(root, "site/workflow-demo");
const common = { bundle: true, format: "esm", target: "es2022", logLevel: "silent" } as const;
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/**
 * Fills two markers in a written page. `<!-- graph: shipping -->` runs the block of code above it
 * and draws the workflow of that name, and `<!-- graph: shipping, report -->` draws a run of it.
 * `<!-- stepper -->` is the checkout that the reader steps through.
 */
export function remarkWorkflows(): (tree: { children: MarkdownNode[] }) => Promise<void> {
  return async ({ children }) => {
    let code = "";
    for (const node of children) {
      if (node.type === "code") code = node.value!;
      if (node.type !== "html") continue;
      const [, workflow, run] = /^<!-- graph: (\w+)(?:, (\w+))? -->$/.exec(node.value!) ?? [];
      if (workflow) node.value = String(await graph(code, workflow, run));
      else if (node.value === "<!-- stepper -->") node.value = String(await stepper());
    }
  };
}

export async function bundleStepper(outdir: string): Promise<void> {
  await build({ ...common, entryPoints: [join(FOLDER, "page.ts")], outdir, minify: true });
}

async function graph(code: string, workflow: string, run = ""): Promise<Html> {
  const both = `{ page: ${workflow}.toHtml(${run}), mermaid: ${workflow}.toMermaid(${run}) }`;
  const drawings = await evaluate<Drawings>(code, both);
  return html`<div class="not-content" data-pagefind-ignore>${drawing(drawings)}</div>`;
}

async function stepper(): Promise<Html> {
  const [moves, { status, view }] = await evaluate<[object, { status: string; view: Html }]>(
    'import { MOVES, Session } from "./session.js";',
    "[MOVES, new Session()]",
  );
  const buttons = Object.entries(moves).map(
    ([move, label]) =>
      html`<button type="button" class="button${move === "next" && " primary"}" data-move="${move}" disabled>${label}</button>`,
  );
  const code = readFileSync(join(FOLDER, "checkout.ts"), "utf8");
  return html`<div class="workflow-stepper stack not-content" data-pagefind-ignore>
<div class="moves">${buttons}<span role="status">${status}</span><noscript>Stepping needs JavaScript.</noscript></div>
<div class="view stack">${new Html(String(view))}</div>
${codeBlock({ language: "ts", meta: 'folded="The workflow behind this stepper"', code })}
<script type="module" src="${withBase(`${STEPPER_ASSETS}page.js`)}"></script>
</div>`;
}

/** Runs TypeScript against the library's sources, and gives the value of an expression after it. */
async function evaluate<Value>(code: string, expression: string): Promise<Value> {
  const { outputFiles } = await build({
    ...common,
    stdin: { contents: `${code}\n$give(${expression});`, loader: "ts", resolveDir: FOLDER },
    write: false,
  });
  return new Promise((resolve, reject) => {
    new AsyncFunction("$give", outputFiles[0]!.text)(resolve).catch(reject);
  });
}
