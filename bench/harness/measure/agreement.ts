import type { Case } from "../case.js";
import { isEqual } from "./equal.js";
import { isLazy, itemsOf } from "./lazy.js";
import { watch } from "./watch.js";

/** Why a case is not timed. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly reason: "throws" | "no result" | "changes" | "shares" | "disagrees",
  ) {
    super(message);
  }
}

/** Throws, naming them, if contenders return unequal results, or one throws or changes its input. */
export async function checkAgreement(timed: Case): Promise<void> {
  for (const size of timed.sizes) await checkSize(timed, size);
}

async function checkSize(timed: Case, size: number): Promise<void> {
  const { contenders, fresh, comparable = (same: unknown) => same } = timed;
  const at = `at size ${size}`;
  const attempt = async <T>(name: string, call: () => T): Promise<Awaited<T>> => {
    try {
      return await call();
    } catch (error) {
      throw new Refusal(`${name} throws ${at}: ${error}`, "throws");
    }
  };
  // In an array, since the input is timed as it is, even if it is a promise.
  const make = () =>
    attempt("input", () => [fresh ? unrandom(() => timed.input(size)) : timed.input(size)]);

  const [input] = await make();
  const hasChanged = watch(input);
  const results: [string, unknown][] = [];
  for (const [name, contender] of Object.entries(contenders)) {
    const [own] = fresh ? await make() : [input];
    const returned = await attempt(name, async () => {
      const result = await contender(own);
      return isLazy(result) ? itemsOf(result) : result;
    });
    if (hasChanged()) {
      throw fresh
        ? new Refusal(`${name} changes data that all inputs share ${at}. ${NEW_DATA}`, "shares")
        : new Refusal(`${name} changes its input ${at}. ${USE_FRESH}`, "changes");
    }
    // Code that works in place need not return anything.
    const result = fresh && returned === undefined ? own : returned;
    if (result === undefined) {
      throw new Refusal(`${name} returns nothing to compare ${at}`, "no result");
    }
    results.push([name, await attempt("comparable", () => comparable(result as never, input))]);
  }

  const [first, expected] = results[0]!;
  const others = results.filter(([, result]) => !isEqual(result, expected)).map(([name]) => name);
  if (others.length === 0) return;
  const cause = fresh && !isEqual([input], await make()) ? `. ${SAME_DATA}` : "";
  throw new Refusal(`${first} and ${others.join(", ")} disagree ${at}${cause}`, "disagrees");
}

const USE_FRESH = "Add `fresh: true`, so that each call gets an input of its own";
const NEW_DATA = "Let `input` make new data each time";
const SAME_DATA = "Their inputs differ too: let `input` make equal data each time";

/** Makes `Math.random` give the same numbers in each call of `make`, so that inputs are equal. */
function unrandom<T>(make: () => T): T {
  const { random } = Math;
  let state = 20_240_229;
  Math.random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  try {
    return make();
  } finally {
    Math.random = random;
  }
}
