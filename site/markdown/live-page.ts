// Runs at build time: makes a working copy of the web page whose files a written page shows.
import { build, type Plugin } from "esbuild";
import { root } from "../../tooling/repository.js";
import { type Html, html } from "../html.js";

interface MarkdownNode {
  type: string;
  value?: string;
  meta?: string | null;
}

/** The code of a page's blocks, by title. */
type Files = ReadonlyMap<string | undefined, string>;

const SCRIPT = /<script src="([\w-]+)\.js"><\/script>/;
/** A frame does not inherit the theme that the reader chose, so it watches the page around it. */
const THEME = `<script>{
  const site = parent.document.documentElement;
  const follow = () => (document.documentElement.style.colorScheme = site.dataset.theme);
  new MutationObserver(follow).observe(site, { attributeFilter: ["data-theme"] });
  follow();
}</script>`;

/**
 * Replaces `<!-- live: index.html -->` with a frame that shows the block of that title. The block's
 * `<script src="page.js">` is bundled from the block `page.ts`, and the blocks that this imports.
 */
export function remarkLivePages(): (tree: { children: MarkdownNode[] }) => Promise<void> {
  return async ({ children }) => {
    const blocks = children.filter(({ type }) => type === "code");
    const files = new Map(
      blocks.map(({ meta, value }) => [/title="(.*?)"/.exec(meta ?? "")?.[1], value!]),
    );
    for (const node of children.filter(({ type }) => type === "html")) {
      const name = /^<!-- live: (\S+) -->$/.exec(node.value!)?.[1];
      if (name) node.value = String(await frame(files, name));
    }
  };
}

async function frame(files: Files, name: string): Promise<Html> {
  const page = read(files, name);
  const entry = SCRIPT.exec(page)?.[1];
  if (!entry) throw new Error(`The live page ${name} has no <script src="….js"></script>`);
  const { outputFiles } = await build({
    stdin: { contents: `import "./${entry}.js";` },
    plugins: [blocksAsModules(files)],
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "silent",
    write: false,
  });
  const whole = page.replace(SCRIPT, () => `<script>${outputFiles[0]!.text}</script>`) + THEME;
  return html`<iframe class="live-page" title="The running example" srcdoc="${whole}"></iframe>`;
}

function blocksAsModules(files: Files): Plugin {
  return {
    name: "blocks",
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\// }, ({ path, namespace, importer }) =>
        namespace === "block" || importer === "<stdin>"
          ? { path: path.slice(2).replace(/\.js$/, ".ts"), namespace: "block" }
          : undefined,
      );
      bundler.onResolve({ filter: /^millrace\b/, namespace: "block" }, ({ path, kind }) =>
        // Only an import from a file is looked up in the `paths` of tsconfig.json.
        bundler.resolve(path, { kind, namespace: "file", resolveDir: root }),
      );
      bundler.onLoad({ filter: /./, namespace: "block" }, ({ path }) => ({
        contents: read(files, path),
        loader: "ts",
      }));
    },
  };
}

function read(files: Files, name: string): string {
  const code = files.get(name);
  if (code === undefined) throw new Error(`The live page needs a block with title="${name}"`);
  return code;
}
