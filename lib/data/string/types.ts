/** Whether every member of `T` is one known string, and not `string` or a pattern. */
export type IsLiteral<T extends string> = (
  T extends unknown
    ? Record<never, never> extends Record<T, 1>
      ? false
      : true
    : never
) extends true
  ? true
  : false;

/** The characters of `Text`, as a union. */
export type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

export type Digit = CharactersOf<"0123456789">;

/** Whether `N` is one known whole number from 0 up. */
export type IsCount<N extends number> = number extends N
  ? false
  : `${N}` extends `${string}${"-" | "." | "e"}${string}`
    ? false
    : true;
