import type ts from "typescript";
import { moduleOf } from "./origin.js";

/** A question about one member of a union. */
export type Kind = (checker: ts.TypeChecker, type: ts.Type) => boolean;

/** The members of a union, with a type parameter read as its constraint. */
export function membersOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
}

export function mayBe(checker: ts.TypeChecker, type: ts.Type, kind: Kind): boolean {
  return membersOf(checker, type).some((member) => kind(checker, member));
}

/** Of that kind now, or once it has been awaited. */
export function awaited(kind: Kind): Kind {
  return (checker, type) => mayBe(checker, checker.getAwaitedType(type) ?? type, kind);
}

function promiseOf(kind: Kind): Kind {
  return (checker, type) => isPromise(checker, type) && awaited(kind)(checker, type);
}

export function arrayOf(kind: Kind): Kind {
  return (checker, type) => {
    const item = checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
    return item !== undefined && mayBe(checker, item, kind);
  };
}

/** A function that returns that kind. Of an overloaded function, every overload must. */
export function returning(kind: Kind): Kind {
  return (checker, type) => {
    const signatures = type.getCallSignatures();
    return (
      signatures.length > 0 &&
      signatures.every((signature) => mayBe(checker, signature.getReturnType(), kind))
    );
  };
}

function propertyType(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  const property = type.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

function declares(module: string, type: ts.Type, property: string): boolean {
  return moduleOf(type.getProperty(property)?.declarations?.[0]) === module;
}

/** The `then` in the type of a Task is only there to be refused. */
const isPromise: Kind = (_, type) =>
  type.getProperty("then") !== undefined && type.getCallSignatures().length === 0;

const isResult: Kind = (_, type) => declares("outcome/result", type, "ok");

/** An `Err` that can happen. A `Result<T, never>` has none. */
export const isFailure: Kind = (checker, type) => {
  const error = isResult(checker, type) ? propertyType(checker, type, "error") : undefined;
  return error !== undefined && error !== checker.getNeverType();
};

export const isReport: Kind = (_, type) => declares("async/workflow", type, "undoErrors");

/** A Task, or what `Task.match` makes of one. */
export const isTask: Kind = (checker, type) =>
  type.getCallSignatures().some((signature) => {
    const [first, second] = signature.getParameters();
    if (
      second ||
      (first && !mayBe(checker, checker.getTypeOfSymbol(first), named("AbortSignal")))
    ) {
      return false;
    }
    const isOurs = moduleOf(signature.declaration) === "async/task";
    return mayBe(checker, signature.getReturnType(), isOurs ? isPromise : promiseOf(isResult));
  });

export function named(...names: string[]): Kind {
  return (_, type) => names.includes(type.getSymbol()?.name ?? "");
}
