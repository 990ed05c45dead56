import type { Unit } from "./case.js";

/** An estimate with its 95% interval. */
export interface Interval {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** One contender's time divided by another's. The verdict is about the first of the two. */
export interface Ratio extends Interval {
  readonly verdict: "faster" | "slower" | "no clear difference" | "inconclusive";
}

export type Ratios = Readonly<Record<string, Ratio>>;

/** The time of one call of a contender in nanoseconds, with its 95% interval. */
export interface Timing {
  readonly ns: number;
  readonly low: number;
  readonly high: number;
  /** What one call allocates on the JavaScript heap. Only Node tells. */
  readonly bytes?: number;
}

export interface SizeResult {
  readonly size: number;
  /** By contender. The first is the subject: `millrace`, or the first of a user's own. */
  readonly timings: Readonly<Record<string, Timing>>;
  /** The subject's time divided by that of each rival: `native`, `loop` and the peers. */
  readonly ratios: Ratios;
  /** The same for each other form of the subject, such as `pipe`. */
  readonly forms?: Readonly<Record<string, Ratios>>;
  /** For a user's own case: each contender's time divided by that of a fixed piece of work. */
  readonly yardstick?: Ratios;
}

/** What one call of a contender does. */
export interface Work {
  readonly unit?: Unit;
  /** How many calls it makes, if that does not depend on the size. */
  readonly calls?: number;
}

export interface Measurement extends Work {
  readonly sizes: readonly SizeResult[];
  /** Reasons to doubt the figures, such as tinybench's warnings about the clock. */
  readonly warnings: readonly string[];
  /** The feature for want of which `native` was left out. */
  readonly lacks?: string;
  /** Each call had an input of its own. */
  readonly fresh?: true;
}

export interface Machine {
  /** `Node 20.20.2`, `Bun 1.3.11`, or a browser and its version. */
  readonly runtime: string;
  readonly cpu: string;
  /** Of tinybench and the peers. A run on the site has none. */
  readonly versions: Readonly<Record<string, string>>;
}

/** What a chart shows. */
export interface Figures extends Measurement {
  /** An ISO date. */
  readonly date: string;
  readonly machine: Machine;
}

/** Hashes of the code that a case runs, without comments. */
export interface Fingerprint {
  /** The case with its inputs and the versions of its peers: everything but Millrace. */
  readonly case: string;
  /** That, and the parts of Millrace that the case reaches. */
  readonly all: string;
}

/**
 * What measuring a case gives, and what a record holds. Users keep these, so any change but an
 * optional field needs a new `format`, and `readResults` must go on reading the old ones.
 */
export interface CaseResult extends Figures {
  readonly format: 1 | 2;
  /** The case's path below `cases/` without its ending, or the path of a user's file. */
  readonly id: string;
  /** Marks a user's own case. */
  readonly own?: true;
  /** Of the text of a user's file, without what it imports. */
  readonly fileHash?: string;
  /** Of the text of the case's file alone, which is all that format 1 knew of the code. */
  readonly sourceHash?: string;
  /** From format 2 on, for Millrace's cases. */
  readonly fingerprint?: Fingerprint;
}
