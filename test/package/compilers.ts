import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { entries } from "../../tooling/repository.js";
import { ACCEPTED, REFUSED } from "../mistakes/lost-failures.js";
import { PRELUDE } from "../support/snippets.js";
import { projectWith } from "./consumer.js";
import { TYPED as FOR_RECENT, typeCheck } from "./usable.js";

/** The README and Getting started state these two. */
const OLDEST = "typescript@5.4.2";
const NEWEST = "typescript@7.1.2";

// TypeScript infers type predicates only from 5.5 on.
const TYPED = FOR_RECENT.replace("(x) => typeof", "(x): x is string => typeof");

const EVERY_ENTRY = entries()
  // The types of these entries need the packages that they adapt.
  .filter(({ source }) => !/\/lib\/(tools|adapters\/dbos)\//.test(source))
  .map(({ specifier }, index) => `export * as entry${index} from "${specifier}";`)
  .join("\n");

// A Brand and a Pipeline fit only their own declarations, so they show that both builds share those.
const FROM_COMMONJS = `
import { Brand, Pipeline } from "millrace";
export declare const id: Brand<string, "Id">;
export const double = Pipeline.from((n: number) => n * 2);`;

const FROM_ESM = `
import { Brand, Pipeline } from "millrace";
import { double, id } from "./made.cjs";
export const same: Brand<string, "Id"> = id;
export const joined = Pipeline.of(1).concat(double);`;

const programOf = (snippets: string[]) =>
  snippets.map((code) => `{ ${code} }\n`).join("") + PRELUDE;

/** The errors that a failing compiler prints, each with the lines that explain it. */
function errorsOf(compile: () => string): string[] {
  try {
    compile();
    return [];
  } catch (failure) {
    return (failure as Error).message.split(/\n(?=\S)/);
  }
}

const ESM = { "typed.mts": TYPED, "entries.mts": EVERY_ENTRY };
const COMMONJS = { "typed.cts": TYPED, "entries.cts": EVERY_ENTRY };
const MIXED = { ...ESM, ...COMMONJS, "made.cts": FROM_COMMONJS, "taken.mts": FROM_ESM };

/** Compiles programs in `project` with other compilers, which it installs below `scratch`. */
export function describeCompilers(project: string, scratch: string) {
  describe.each([OLDEST, NEWEST])("with %s", (compiler) => {
    const folder = join(scratch, compiler);
    const tsc = join(folder, "node_modules/typescript/bin/tsc");
    beforeAll(() => projectWith(folder, compiler), 180_000);

    it("ES modules and CommonJS have types, and the same ones", () => {
      expect(typeCheck(project, tsc, "node16", MIXED)).toBe("");
    });

    it("code that would lose a failure is refused, with advice", () => {
      const files = { "refused.ts": programOf(REFUSED.map(([code]) => code)) };
      const errors = errorsOf(() => typeCheck(project, tsc, "node16", files));
      const withoutAdvice = REFUSED.filter(
        ([, says], index) =>
          !errors.find((error) => error.startsWith(`refused.ts(${index + 1},`))?.includes(says),
      );
      expect(withoutAdvice).toEqual([]);
    });

    it("similar code compiles", () => {
      expect(typeCheck(project, tsc, "node16", { "accepted.ts": programOf(ACCEPTED) })).toBe("");
    });

    if (compiler === OLDEST) {
      it.each(["node10", "bundler"])("there are types under %s", (resolution) => {
        const files = { "typed.ts": TYPED, "entries.ts": EVERY_ENTRY };
        expect(typeCheck(project, tsc, resolution, files)).toBe("");
      });
    }
  });
}
