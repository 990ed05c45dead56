import type { Case, Contender } from "./harness/case.js";

export type { Contender };

/** A comparison of Millrace with plain code and peers. */
export interface TimedCase<Input = unknown>
  extends Pick<Case<Input>, "sizes" | "input" | "comparable" | "fresh"> {
  /** The export whose page shows this case: `"sumBy"`, `"Result.map"`. */
  readonly utility: string;
  /** Tells apart several cases of one utility. */
  readonly title?: string;
  /** Whether plain `npm run bench` runs it. */
  readonly headline?: true;
  /**
   * What a size counts. By default it is `"call"` if `millrace` loops over its input, and otherwise
   * `"item"`. Write `"none"` if the work does not grow with the size, as for an early stop.
   */
  readonly unit?: Case["unit"];
  /** How many calls `millrace` makes, if that does not depend on the size. */
  readonly calls?: number;
  readonly millrace: Contender<Input>;
  /** What a good engineer would write: with the language's own function, if there is one. */
  readonly native: Contender<Input>;
  /**
   * What `native` uses that some engines lack, as a path from the global object: `"Object.groupBy"`,
   * `"Set.prototype.union"`. Such an engine leaves `native` out, so the case also needs a `loop`.
   */
  readonly needs?: string;
  /** A hand-written loop, where that is clearly faster than `native`. */
  readonly loop?: Contender<Input>;
  /** The Millrace side in other forms. The catalog derives these; a case's file has none. */
  readonly forms?: Readonly<Record<string, Contender<Input>>>;
  /** Other libraries, by package name. */
  readonly peers?: Readonly<Record<string, Contender<Input>>>;
  /** Shown with the figures: what the contenders do differently, or why Millrace loses. */
  readonly note?: string;
  /** Why the case cannot run in a browser, if it cannot. */
  readonly nodeOnly?: string;
}

/** Stands in where nothing native compares, and says why. */
export interface UntimedCase {
  readonly utility: string;
  readonly notMeasured: string;
}

export type BenchCase = TimedCase | UntimedCase;

/** Infers a case's input type. The default export of each file in `cases/` is one call of it. */
export function benchCase<Input>(definition: TimedCase<Input> | UntimedCase): BenchCase {
  return definition as BenchCase;
}
