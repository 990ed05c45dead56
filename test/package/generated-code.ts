// Which builds of the package generate code at run time.
import { type BuildOptions, buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { runFile } from "./consumer.js";

/** Prints the sum, how many loops were generated, and whether the callback and data were freed. */
const HOT_PIPE = `import { map, pipe, range, sum } from "millrace";
let loops = 0;
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    const made = new target(...args);
    loops++;
    return made;
  },
});
function run() {
  const [items, callback] = [range(0, 200_000), () => 2];
  return [pipe(items, map(callback), sum()), new WeakRef(items), new WeakRef(callback)];
}
const [total, ...held] = run();
setTimeout(() => {
  gc();
  console.log([total, loops, held.every((each) => !each.deref())].join(" "));
});`;

// V8 may hold a callback for the optimiser, which is not the library's doing.
const FLAGS = ["--expose-gc", "--no-opt"];

const WITHOUT_EVAL: [string, BuildOptions][] = [
  ["browsers", { platform: "browser" }],
  ["Cloudflare Workers", { platform: "neutral", conditions: ["workerd", "worker", "browser"] }],
  ["Workers that also set `node`", { platform: "node", conditions: ["workerd"] }],
  ["edge runtimes", { platform: "node", conditions: ["edge-light"] }],
];

/** Minified bytes, as they were before pipes could compile themselves. */
const SIZE_LIMITS = [
  ["pipe, map", 2312],
  ["pipe, map, filter, groupBy, sortBy", 4353],
  ["flow, map, filter, take, sum", 4684],
] as const;

export function describeGeneratedCode(project: string) {
  const bundle = (contents: string, options: BuildOptions) =>
    buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      minify: true,
      format: "esm",
      target: "es2022",
      ...options,
      write: false,
    }).outputFiles[0]!.text;

  describe("a hot pipe", () => {
    it("compiles itself on Node, and keeps neither its callback nor its data", () => {
      expect(runFile(project, "hot.js", HOT_PIPE, ...FLAGS)).toBe("400000 1 true");
    });

    it("compiles itself in a bundle for Node", () => {
      const code = bundle(HOT_PIPE, { platform: "node" });
      expect(runFile(project, "hot-bundle.js", code, ...FLAGS)).toBe("400000 1 true");
    });

    it("works where code generation is forbidden", () => {
      const flags = [...FLAGS, "--disallow-code-generation-from-strings"];
      expect(runFile(project, "hot.js", HOT_PIPE, ...flags)).toBe("400000 0 true");
    });
  });

  describe.each(WITHOUT_EVAL)("a bundle for %s", (_, options) => {
    it("holds no code generation", () => {
      expect(bundle('export * from "millrace";', options)).not.toMatch(/\b(Function|eval)\(/);
    });

    it.each(SIZE_LIMITS)("of %s is at most %i bytes", (names, bytes) => {
      const code = bundle(`export { ${names} } from "millrace";`, options);
      expect(code.length).toBeLessThanOrEqual(bytes);
    });
  });
}
