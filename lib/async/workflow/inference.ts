import type { Work, WorkError } from "../task/types.js";

// Each of these is a conditional type, so that editors and declarations show what it resolves to.

// Indexed, so that users' declaration files spell it out: they could not import this name.
export type Nothing = [Record<never, never>][0];

export type Flat<T> = T extends unknown ? { readonly [K in keyof T]: T[K] } : never;

/** `Omit`, but a context with none of the keys stays one flat intersection however long it grows. */
export type Without<T, Keys> = [keyof T & Keys] extends [never]
  ? T
  : { [K in keyof T as K extends Keys ? never : K]: T[K] };

/** The input, with what the steps have added on top. */
export type Context<Input, Added> = Flat<Without<Input, keyof Added> & Added>;

/** Whether a step may end without an output: `Skip` is `never` unless an option says so. */
export type Maybe<T, Skip> = [Skip] extends [never] ? T : T | undefined;

/** The values that one step's output `T` becomes. */
export type Entries<Name extends string, T, Merge, Replace extends PropertyKey> = [
  Replace,
] extends [never]
  ? true extends Merge
    ? T
    : { readonly [K in Name]: T }
  : { readonly [K in Replace]: T };

/** What the steps have added after one more. `Seen` is the context that this step saw. */
export type Grown<Seen, Added, Name extends string, T, Skip, Merge, Replace extends keyof Seen> = [
  Replace,
] extends [never]
  ? Added &
      ([Skip] extends [never]
        ? Entries<Name, T, Merge, never>
        : Partial<Entries<Name, T, Merge, never>>)
  : Without<Added, Replace> & {
      readonly [K in Replace]: [Skip] extends [never] ? T : T | Seen[K];
    };

/** What a successful run has added: whatever comes after an early exit may be missing. */
export type Output<Added, AtExit> = [AtExit] extends [never]
  ? Flat<Added>
  : Flat<
      {
        [K in keyof AtExit]: AtExit[K] | (K extends keyof Added ? Added[K] : never);
      } & Partial<Without<Added, keyof AtExit>>
    >;

/** What `merge` accepts for an output `T`. */
export type Mergeable<T, Seen> = [T] extends [object]
  ? [keyof T & keyof Seen] extends [never]
    ? unknown
    : string extends keyof T | keyof Seen
      ? unknown
      : { "the output repeats a name of the context": keyof T & keyof Seen }
  : { "only an object can be merged": T };

/** Makes a callback that returns a Result or a Task fail to compile. */
export type NotFallible<R> = 0 extends 1 & Awaited<R>
  ? unknown
  : [Extract<Awaited<R>, Work>] extends [never]
    ? unknown
    : "a step that returns a Result or a Task is added with .try";

/** A step's error, unless it has a `recover`, which returns `Rescue`. */
export type Unrecovered<E, Rescue> = [Rescue] extends [never] ? E : WorkError<Rescue>;

/** Any workflow that can start from `Input`. */
export interface Runnable<Input, Added = unknown, E = unknown, Messages = unknown> {
  readonly "~types"?: (input: Input) => { added: Added; error: E; messages: Messages };
  readonly name: string;
  readonly run: unknown;
}

export type Built<Body> = Body extends (start: never) => infer Made ? Made : Body;

/** `never` while the compiler has not yet looked into the body, so that named options pass. */
type TypesOf<Body> =
  Built<Body> extends infer Made
    ? Made extends Runnable<never, infer Added, infer E, infer Messages>
      ? unknown extends Added
        ? never
        : [Added, E, Messages]
      : never
    : never;

export type AddedBy<Body> = TypesOf<Body>[0];

export type ErrorBy<Body> = TypesOf<Body>[1];

/** The messages of a body, or of all in a union of bodies. */
export type MessagesBy<Body> = (
  TypesOf<Body> extends infer Types
    ? Types extends [unknown, unknown, infer Messages]
      ? (messages: Messages) => void
      : never
    : never
) extends (messages: infer All) => void
  ? All
  : never;

/** What the branches of a `parallel` have added, by name. */
export type Joined<Branches> = Flat<{ [K in keyof Branches]: AddedBy<Branches[K]> }>;

/** What is certain to be in the context right after the step `Name`. */
export type SeenAfter<Input, Added, Name> = Context<
  Input,
  Partial<Without<Added, Name | keyof Input>> & Pick<Added, Name & keyof Added>
>;

/** The next round starts from what this one replaced, so a replaced value must keep its type. */
export type KeepsTypes<Seen, Added> = [Added] extends [Pick<Seen, keyof Added & keyof Seen>]
  ? unknown
  : [Required<Added>] extends [Pick<Seen, keyof Added & keyof Seen>]
    ? unknown
    : "a round must replace a value with one of the same type";
