import { isEqual } from "es-toolkit";
import type { OwnCase, TimedCase } from "../../case.js";
import { contendersOf } from "./outline.js";
import { watch } from "./watch.js";

/** Throws, naming them, if contenders return unequal results, or one throws or changes its input. */
export async function checkAgreement(timed: TimedCase | OwnCase): Promise<void> {
  const prefix = "utility" in timed ? `${timed.utility}: ` : "";
  for (const size of timed.sizes) {
    const problem = (what: string, detail = ""): Error =>
      new Error(`${prefix}${what} at size ${size}${detail}`);
    const attempt = async <T>(name: string, call: () => T): Promise<Awaited<T>> => {
      try {
        return await call();
      } catch (error) {
        throw problem(`${name} throws`, `: ${error}`);
      }
    };

    // In an array, since the input is timed as it is, even if it is a promise.
    const [input] = await attempt("input", () => [timed.input(size)]);
    const hasChanged = watch(input);
    const results: [string, unknown][] = [];
    for (const [name, contender] of Object.entries(contendersOf(timed))) {
      const result = await attempt(name, () => contender(input));
      if (result === undefined) throw problem(`${name} returns nothing to compare`);
      if (hasChanged()) throw problem(`${name} changes its input`);
      const { comparable = (same: unknown) => same } = timed;
      results.push([name, await attempt("comparable", () => comparable(result as never, input))]);
    }
    const [first, expected] = results[0]!;
    const others = results.filter(([, result]) => !isEqual(result, expected));
    if (others.length > 0) {
      throw problem(`${first} and ${others.map(([name]) => name).join(", ")} disagree`);
    }
  }
}
