import type { Built } from "./inference.js";
import type { Workflow } from "./workflow.js";

// The names of a workflow's steps are kept apart from its context, since an `exitIf`, a `merge` and
// a `replace` leave no key of their name there.

/** `Name` if it is one literal. Of `string`, a pattern or a union, no one name is surely taken. */
export type Certain<Name extends string, Whole = Name> =
  Record<never, never> extends Record<Name, unknown>
    ? never
    : Name extends unknown
      ? [Whole] extends [Name]
        ? Name
        : never
      : never;

/** `Name`, or an explanation that no name matches if another step has it. */
export type Unused<Name extends string, Names> = Name extends Names
  ? `"${Name}" is taken by another step`
  : Name;

/** As {@link Unused}, for a step whose name must not be a key of the context `Seen` either. */
export type Fresh<Name extends string, Seen, Names> = string extends Name | keyof Seen
  ? Unused<Name, Names>
  : Name extends keyof Seen
    ? `"${Name}" is taken: choose another name, and see the option "replace"`
    : Unused<Name, Names>;

/** The names of the steps that a body has at its top level. */
export type NamesBy<Body> = Built<Body> extends infer Made ? NamesOf<Made> : never;

type NamesOf<Made> =
  Made extends Workflow<infer _I, infer _A, infer _E, infer _P, infer _X, infer Names, infer _M>
    ? unknown extends Names
      ? never
      : Names
    : never;

/** Makes steps that are put in among others fail to compile if they repeat one of their `Names`. */
export type Apart<Body, Names> = [NamesBy<Body> & Names] extends [never]
  ? unknown
  : { "another step has this name": NamesBy<Body> & Names };
