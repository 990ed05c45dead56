import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "../../../tooling/repository.js";
import { compilerOptions } from "../../support/api.js";

const wrongKey = (key: string, right: string) =>
  new RegExp(`'"${key}"' is not assignable to (parameter of )?type '${right}'`);
const notInUser = wrongKey("nmae", "keyof User");
const notInAddress = wrongKey("ctiy", '"city"');

const typos: [code: string, message: RegExp][] = [
  ['pick(user, ["id", "nmae"])', notInUser],
  ['pipe(user, pick(["id", "nmae"]))', notInUser],
  ['omit(user, ["nmae"])', notInUser],
  ['pipe(user, omit(["nmae"]))', notInUser],
  ['prop(user, "nmae")', notInUser],
  ['pipe(user, prop("nmae"))', notInUser],
  ['prop(user, "home", "ctiy")', notInAddress],
  ['set(user, "nmae", "Bo")', notInUser],
  ['pipe(user, set("nmae", "Bo"))', notInUser],
  ["evolve(user, { nmae: String })", /'nmae' does not exist in type 'Changes<User>'/],
  ['setPath(user, ["home", "ctiy"], "Rome")', notInAddress],
  ['pipe(user, setPath(["home", "ctiy"], "Rome"))', notInAddress],
  ['setPath(user, ["work", "city"], "Rome")', /the value before it may be missing/],
  ['path<User>()("work", "ctiy")', notInAddress],
];

function compile() {
  const header = `import { evolve, omit, pick, prop, set, setPath } from "./data/object/index.js";
import { path } from "./data/lens/path.js";
import { pipe } from "./compose/pipes/pipe.js";
interface User { id: number; name: string; home: { city: string }; work?: { city: string } }
declare const user: User;
`;
  const name = join(root, "lib/typos.ts");
  const text = header + typos.map(([code]) => `${code};`).join("\n");
  const options = { ...compilerOptions(), types: [], lib: ["lib.es2022.d.ts"] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === name ? text : readFile(file));
  const program = ts.createProgram([name], options, host);
  const file = program.getSourceFile(name)!;
  return program.getSemanticDiagnostics(file).map((diagnostic) => ({
    code: text.split("\n")[file.getLineAndCharacterOfPosition(diagnostic.start!).line],
    message: ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"),
  }));
}

it("a misspelt key gives one short compile error that names it", { timeout: 30_000 }, () => {
  const errors = compile();
  expect(errors).toEqual(
    typos.map(([code, message]) => ({ code: `${code};`, message: expect.stringMatching(message) })),
  );
  for (const { message } of errors) expect(message.length, message).toBeLessThan(550);
});
