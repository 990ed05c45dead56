// These read the reference's model and its Markdown, so they need no build of the site.
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { type Reference, reference } from "../../site/reference/model.js";
import { referencePages } from "../../site/reference/pages.js";
import { NOTES, WRITTEN, WRITTEN_IN_A_PIPE } from "../../site/reference/written.js";
import { root } from "../../tooling/repository.js";
import {
  checkOf,
  namesWithoutPage,
  prelude,
  type Shown,
  shownSignatures,
} from "./signature-checks.js";

/** Signatures that the real functions do not fit, each in another way. */
const WRONG: readonly (readonly [name: string, text: string, form?: Shown["form"]])[] = [
  ["first", "first<T>(data: Iterable<T>): T"],
  ["map", "map<T, U>(data: Iterable<T>, callback: (item: T) => U): T[]"],
  ["map", "map<T, U>(callback: (item: U) => U): (data: Iterable<T>) => U[]", "In a pipe"],
  ["take", "take<T>(data: Iterable<T>, count: string): T[]"],
  ["take", "take<T>(data: Iterable<T>): T[]"],
  ["isString", "isString(data: unknown): data is number"],
  ["Task.retry", "retry<T, E>(task: Task<T, E>): Task<E, T>"],
  ["Task.timeout", "timeout<T, E>(ms: number): (task: Task<T, E>) => Task<T, E>", "In a pipe"],
  ["Task.retry", "retry<T, E>(task: Task<T, E>): Hidden<T, E>"],
  ["clone", "clone(data: any): string"],
];

/** The types of the language and the platform that a reader is expected to know. */
const BUILT_IN =
  /^(AbortSignal|ArrayLike|AsyncIterable|Awaited|Buffer|Capitalize|Date|Error|Event|EventTarget|Exclude|Generator|Iterable|Lowercase|Map|NodeJS\.\w+|NonNullable|Omit|Parameters|Partial|Pick|Promise|PromiseLike|PropertyKey|Readonly|ReadonlyMap|Record|RegExp|Request|Response|ReturnType|Set|TransformStream|Uint8Array|Uncapitalize|Uppercase|URL|WritableStream)$/;

let api: Reference;
let shown: Shown[];
let errors: Map<Shown, string>;
let wrong: Shown[];

beforeAll(async () => {
  api = await reference();
  shown = shownSignatures(api);
  wrong = WRONG.map(([name, text, form]) => ({ item: api.items.get(name)!, text, form }));
  errors = compile([...shown, ...wrong]);
}, 600_000);

/** The compiler's first error for each signature that has one. Each check is a line of one file. */
function compile(signatures: readonly Shown[]): Map<Shown, string> {
  const file = join(root, "signature-checks.generated.ts").replaceAll("\\", "/");
  const text = [...signatures.map((each) => checkOf(each, api)), prelude(api)].join("\n");
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file)!;
  const found = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  return new Map(
    found.reverse().map(({ start, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, "\n");
      const signature = signatures[source.getLineAndCharacterOfPosition(start!).line];
      if (!signature) throw new Error(`The prelude of the checks does not compile: ${message}`);
      return [signature, message];
    }),
  );
}

async function markdownOf(name: string): Promise<string> {
  return (await referencePages()).find(({ item }) => item?.name === name)!.markdown;
}

describe("a plain signature", () => {
  it("is on the page of every function, above the exact declaration", async () => {
    const functions = [...api.items.values()].filter(({ kind }) => kind === "function");
    expect(functions.length).toBeGreaterThan(400);
    const bare = functions.filter((item) => !shown.some((each) => each.item === item));
    expect(bare.map(({ name }) => name)).toEqual([]);
    for (const { item, text, owner } of shown) {
      const markdown = await markdownOf(item.name);
      expect(owner ? markdown : markdown.split("folded=")[0], item.name).toContain(text);
    }
  });

  it("is one that the real function fits", () => {
    const unfit = shown.filter((each) => errors.has(each));
    expect(unfit.map((each) => `${each.item.name}: ${each.text}\n${errors.get(each)}`)).toEqual([]);
  });

  it("is refused if the real function does not fit it", () => {
    expect(wrong.filter((each) => !errors.has(each)).map(({ text }) => text)).toEqual([]);
  });

  it("names only types that have a page or are built in", () => {
    const unknown = (all: readonly Shown[]) =>
      all.flatMap((each) =>
        namesWithoutPage(each, api)
          .filter((name) => !BUILT_IN.test(name))
          .map((name) => `${each.item.name}: ${name}`),
      );
    expect(unknown(shown)).toEqual([]);
    expect(unknown(wrong)).toEqual(["Task.retry: Hidden"]);
  });

  it("holds nothing that only serves the compiler", () => {
    const noise = /\b(Failing|NoInfer|Operator|infer|any)\b|"~| \? .* : /;
    expect(shown.filter(({ text }) => noise.test(text)).map(({ text }) => text)).toEqual([]);
  });

  it("is written only for a function that exists", () => {
    const paths = shown.flatMap(({ item, owner, text }) => {
      const method = `#${/^\w+/.exec(text)}`;
      return owner ? [method, item.name + method] : item.name;
    });
    const written = Object.keys({ ...WRITTEN, ...WRITTEN_IN_A_PIPE, ...NOTES });
    expect(written.filter((path) => !paths.includes(path))).toEqual([]);
  });

  it.each(["groupBy", "map", "Reader.map", "Stream.map", "Task.retry"])(
    "stands once for each form of %s",
    (name) => {
      const [direct, piped, ...more] = shown.filter(({ item }) => item.name === name);
      expect([direct!.form, piped!.form, more]).toEqual(["Data first", "In a pipe", []]);
      expect(direct!.text).toMatch(/^[^(]+\(\s*(data|task|reader|source):/);
      expect(piped!.text).toMatch(/\): \((data|task|reader|source):/);
    },
  );
});

describe("a reference page", () => {
  it("has a Returns section only where its author wrote one", async () => {
    expect(await markdownOf("Task.delay")).not.toContain("## Returns");
    expect(await markdownOf("groupBy")).toContain("## Returns\n\nAn object with a non-empty array");
  });

  it("has one paragraph above the example, and the others below the signature", async () => {
    const markdown = await markdownOf("Task.retry");
    expect(markdown.split("\n\n")[1]).toMatch(/^## Example/);
    expect(markdown).toMatch(/## Signature\n.*## Details\n.*retryAfterMs.*## Options\n/s);
  });

  it("explains the call that runs a Task, under the first example", async () => {
    expect(await markdownOf("Task.retry")).toMatch(/```\n\nA \[Task\].*final `\(\)` runs it/);
    expect(await markdownOf("map")).not.toContain("final `()`");
  });
});
