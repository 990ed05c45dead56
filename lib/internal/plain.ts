/** What to tell the user, for each kind of thing that a callback must not return. */
interface Advice {
  /** A Result that can be an `Err`. */
  readonly result?: string;
  /** An Option that can be `None`. */
  readonly option?: string;
  /** A These or a RemoteData that can hold an error. */
  readonly variant?: string;
  readonly task?: string;
  /** A function that is not a Task. */
  readonly function?: string;
  /** An async iterable, a web stream or its reader. */
  readonly stream?: string;
  /** Without this advice the callback may be async, and the others apply to what it resolves to. */
  readonly promise?: string;
}

/**
 * The return type of a callback whose value would be wrapped or dropped unseen. It is `Out`, unless
 * `Out` is of a kind that `Says` has advice for. Then it is that advice, which the compiler prints.
 * `Allowed` makes an exception.
 *
 * `Seen` must be a type parameter of the calling signature, with the default `never`. A condition
 * on `Out` alone would refuse every generic wrapper, since it has no answer for a type parameter.
 * So the condition is only asked if the compiler has inferred something for `Seen`.
 */
export type Plain<Out, Seen, Says extends Advice, Allowed = never> = [Seen] extends [never]
  ? Out
  : [Seen] extends [never]
    ? Probe<Seen, Says> // Never reached, but the compiler infers from every branch.
    : [AdviceOn<Out, Says, Allowed>] extends [never]
      ? Out
      : AdviceOn<Out, Says, Allowed>;

/** Shapes with `Seen` in the place of a member that gives the kind away. */
type Probe<Seen, Says> =
  | Marks<Seen, Says>
  | (Says extends { promise: string } ? { then: Seen } : PromiseLike<Marks<Seen, Says>>);

type Marks<Seen, Says> = {
  result: { ok: Seen; error: unknown };
  option: { some: Seen; value: unknown };
  variant: { status: Seen; error: unknown };
  task: (...args: never) => PromiseLike<{ ok: Seen }>;
  function: { call: Seen };
  stream: { [Symbol.asyncIterator]: Seen } | { getReader: Seen } | { releaseLock: Seen };
}[keyof Says & Exclude<keyof Advice, "promise">];

type AdviceOn<Out, Says, Allowed> = Says[keyof Says &
  KindOf<Exclude<Says extends { promise: string } ? Out : Awaited<Out>, Allowed>>];

type KindOf<Out> = 0 extends 1 & Out
  ? never
  : Out extends (...args: never) => infer Returned
    ? KindOfFunction<Out, Returned>
    : { [Kind in keyof Shapes]: Out extends Shapes[Kind] ? Kind : never }[keyof Shapes];

interface Shapes {
  result: { ok: false; error: unknown };
  option: { some: false };
  variant: { status: "err" | "both" | "failure"; error: unknown };
  stream: AsyncIterable<unknown> | { getReader: unknown } | { releaseLock: unknown };
  promise: PromiseLike<unknown>;
}

/** A function that returns `any`, or a promise of it, is not taken for a Task. */
type KindOfFunction<Fn, Returned> = 0 extends 1 & Awaited<Returned>
  ? "function"
  : Fn extends (signal: AbortSignal) => PromiseLike<{ ok: true } | Shapes["result"]>
    ? "task"
    : "function";
