import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { entries, root } from "../../tooling/repository.js";
import { run, runFile } from "./consumer.js";

const USE = "console.log(pipe([1, 2, 3], map((n) => n * 2), take(2)).join());";

/** The entries that work with no other package installed. */
export const coreEntries = entries()
  .filter(({ source }) => !/\/lib\/(adapters|tools)\//.test(source))
  .map(({ specifier }) => specifier);

export const TYPED = `
import { filter, groupBy, Middleware, map, pipe, Result, Stream, TaggedError, Task, Workflow } from "millrace";
import { compile } from "millrace/jit";
import * as Subpath from "millrace/result";

export class NotFound extends TaggedError("NotFound")<{ id: string }> {}
export const lengths: number[] = pipe(["a", 1], filter((x) => typeof x === "string"), map((s) => s.length));
export const double = compile((n: number) => [n], map((n) => n * 2));
export const found: Result<number, NotFound> = Result.err(new NotFound({ id: "7" }));
export const same: Subpath.Result<number, NotFound> = found;
export const breaker = Task.limit(2);
export const task = pipe(async () => found, Task.timeout(5), breaker, Task.retry({ attempts: 2 }));
export const texts: Promise<string[]> = pipe([1], Stream.map((n) => n.toFixed()), Stream.toArray());
export const workflow = Workflow.create<{ id: string }>("load").step("size", ({ id }) => id.length);
export const edited = workflow.exitIf("empty", ({ size }) => size === 0).insertAfter("size", (s) => s.step("twice", (c) => c.size * 2));
export const stepper = edited.stepper({ id: "7" }).remove("empty");
export const groups = groupBy(["a"], (text) => text.length);
export const later = Task.delay(Task.ok(1), 5);
export const slots = Middleware.limit(2);
// @ts-expect-error a number has no length
pipe([1], map((n) => n.length));
`;

const MODULES: Record<string, string> = { bundler: "esnext", node10: "commonjs" };

/** Compiles `files`, with declarations. A name that ends in `.cts` makes a CommonJS module. */
export function typeCheck(
  project: string,
  tsc: string,
  resolution: string,
  files: Record<string, string> = { "typed.ts": TYPED },
) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const module = MODULES[resolution] ?? resolution;
  const compilerOptions = {
    strict: true,
    declaration: true,
    outDir: "out",
    target: "es2022",
    types: [],
    module,
    moduleResolution: resolution,
  };
  writeFileSync(
    join(project, "tsconfig.json"),
    JSON.stringify({ compilerOptions, files: Object.keys(files) }),
  );
  return run(project, process.execPath, tsc, "-p", ".");
}

/** What must hold in a project that has installed Millrace, whichever way. */
export function itIsUsableIn(project: string) {
  it("imports", () => {
    const all = coreEntries.map((entry) => `import "${entry}";`).join("");
    expect(
      runFile(project, "use.mjs", `${all} import { map, pipe, take } from "millrace"; ${USE}`),
    ).toBe("2,4");
  });

  it("can be required", () => {
    const all = coreEntries.map((entry) => `require("${entry}");`).join("");
    expect(
      runFile(project, "use.cjs", `${all} const { map, pipe, take } = require("millrace"); ${USE}`),
    ).toBe("2,4");
  });

  it.each(["nodenext", "bundler"])("has types under %s", (resolution) => {
    expect(typeCheck(project, join(root, "node_modules/typescript/bin/tsc"), resolution)).toBe("");
  });

  it("has a browser build that works as a file on its own", () => {
    copyFileSync(
      join(project, "node_modules/millrace/dist/millrace.min.js"),
      join(project, "alone.js"),
    );
    expect(
      runFile(project, "browser.mjs", `import { map, pipe, take } from "./alone.js"; ${USE}`),
    ).toBe("2,4");
  });
}
