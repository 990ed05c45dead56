/** One way to do a case's work. It may be async. */
export type Contender<Input = unknown> = (input: Input) => unknown;

/**
 * What a size counts: the items that one call works through, or the calls that a contender makes.
 * With neither, as for an early stop, a time divided by the size would mean nothing.
 */
export const UNITS = ["item", "call", "none"] as const;

export type Unit = (typeof UNITS)[number];

/** A comparison that the harness times. A user's file has one as its default export. */
export interface Case<Input = unknown> {
  readonly sizes: readonly number[];
  /** Makes the same input every time for a size. */
  readonly input: (size: number) => Input;
  /** The first is the subject: ratios are its time divided by each other's. */
  readonly contenders: Readonly<Record<string, Contender<Input>>>;
  /** For random or differently wrapped results: turns each into what must be equal. Not timed. */
  readonly comparable?: ((result: never, input: Input) => unknown) | undefined;
  /** Gives each call an input of its own, which it may change. */
  readonly fresh?: boolean | undefined;
  readonly unit?: Unit | undefined;
  /** The contenders that are other forms of the subject, and so no rivals of it. */
  readonly forms?: readonly string[];
  /** The feature for want of which a contender was left out. */
  readonly lacks?: string | undefined;
}
