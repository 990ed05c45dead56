/** One way to do a case's work. It may be async, and must leave its input unchanged. */
export type Contender<Input> = (input: Input) => unknown;

/** A comparison that the harness times. */
export interface TimedCase<Input = unknown> {
  /** The export whose page shows this case: `"sumBy"`, `"Result.map"`. */
  readonly utility: string;
  /** Tells apart several cases of one utility. */
  readonly title?: string;
  /** Whether plain `npm run bench` runs it. */
  readonly headline?: true;
  readonly sizes: readonly number[];
  /** Makes the same input every time for a size. */
  readonly input: (size: number) => Input;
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
  /** For random or differently wrapped results: turns each into what must be equal. Not timed. */
  readonly comparable?: (result: never, input: Input) => unknown;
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

/** A comparison of a user's own functions, under the user's own names. */
export interface OwnCase<Input = unknown>
  extends Pick<TimedCase<Input>, "sizes" | "input" | "comparable"> {
  /** Ratios are the first one's time divided by each other's. */
  readonly contenders: Readonly<Record<string, Contender<Input>>>;
}

/** Infers a case's input type. The default export of each file in `cases/` is one call of it. */
export function benchCase<Input>(definition: TimedCase<Input> | UntimedCase): BenchCase {
  return definition as BenchCase;
}
