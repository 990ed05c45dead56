/** The type that a guard checks for, as `[Kept]`, or `[]` for a predicate that is no guard. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` lets a guard's type be inferred whatever it takes
type Guarded<Predicate> = Predicate extends (data: any, ...rest: never) => data is infer Kept
  ? [Kept]
  : [];

type Overlap<T, Kept> = T extends Kept ? T : Kept extends T ? Kept : never;

type Narrowed<T, Guard> = Guard extends [infer Kept]
  ? [Overlap<T, Kept>] extends [never]
    ? T & Kept
    : Overlap<T, Kept>
  : T;

/** `T`, but nothing is inferred from it. Unlike `NoInfer` it also works for a rest parameter. */
export type Settled<T> = [T] extends [infer Same extends T] ? Same : never;

/** What is known of a `T` that `Predicate` accepted. */
export type Passed<T, Predicate> = Settled<Narrowed<T, Guarded<Predicate>>>;

/** What is known of a `T` that `Predicate` refused. */
export type Refused<T, Predicate> = Settled<
  Guarded<Predicate> extends [infer Kept] ? Exclude<T, Kept> : T
>;
