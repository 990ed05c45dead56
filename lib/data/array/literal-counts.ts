type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Leading = Exclude<Digit, 0>;
type Parsed<Text> = Text extends `${infer N extends number}` ? N : never;

/** The counts up to 100. */
export type SmallCount = Digit | Parsed<`${Leading}${Digit}`> | 100;

/** The counts below 350. Spelling out every shorter tuple as well gets slow past these. */
export type MediumCount =
  SmallCount | Parsed<`${1 | 2}${Digit}${Digit}` | `3${0 | 1 | 2 | 3 | 4}${Digit}`>;

/** The counts below 1,000. */
export type LargeCount = SmallCount | Parsed<`${Leading}${Digit}${Digit}`>;

/** `wholeCount` of a literal, and `number` for any other type. */
export type WholeCount<N extends number> = N extends unknown
  ? `${N}` extends `-${string}` | `${string}e-${string}`
    ? 0
    : `${N}` extends `${bigint}`
      ? Parsed<`${N}`>
      : `${N}` extends `${infer Whole extends bigint}.${string}`
        ? `${N}` extends `${string}e${string}`
          ? number
          : Parsed<`${Whole}`>
        : number
  : never;
