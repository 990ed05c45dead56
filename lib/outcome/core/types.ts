/**
 * `Argument`, where the pipe around a call says what its data `R` is. Elsewhere nothing fits, so the
 * call goes on to the overload whose step is generic and forgets no type. Put it on one
 * handler, not around an object of them: that would hide `R` from a `matchError` inside.
 */
export type InPipe<R, Argument> = [R] extends [never] ? never : Argument;

/** A value, or a function that makes it when it is needed. */
export type OrCall<In, Out> = Out | ((input: In) => Out);

/** The union `T`, shown in an error message together with advice. */
export type Expected<T, Advice> = T | (Advice extends string ? never : Advice);

/** A tuple, any other iterable or a record, of `Member`s. */
export type Collection<C, Member> =
  | readonly []
  | readonly Member[]
  | Iterable<Member>
  | (object & { readonly [K in keyof C]: Member });

/** The members of a {@link Collection}. */
export type Members<C> = C extends Iterable<infer Member> ? Member : C[keyof C];

/** One case of These or RemoteData, with the fields that it may have. */
export interface Variant<Status extends string> {
  readonly status: Status;
  readonly value?: unknown;
  readonly error?: unknown;
}

/** Handlers by case, once they are checked. */
export type Handlers<Case extends string> = Record<Case, (...held: unknown[]) => unknown>;

/** Any value. As a constraint it keeps the literal that a callback returns, such as `"offline"`. */
export type Literal = string | number | NonNullable<unknown> | null | undefined;

/** The value type of any kind of outcome. */
type HeldValue<Outcome> = Outcome extends { readonly value: infer T } ? T : never;

/** The values of a {@link Collection} of outcomes, in its shape. */
export type HeldBy<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: HeldValue<C[K]> }
  : C extends Iterable<infer Member>
    ? HeldValue<Member>[]
    : { -readonly [K in keyof C]: HeldValue<C[K]> };
