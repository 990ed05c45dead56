import type { Scope } from "./scope.js";

/** Takes a scope out of its run, which then neither closes it nor waits for it. */
export function detach(scope: Scope): void {
  scope.parent?.holds.delete(scope);
  scope.parent?.count(-scope.busy, -scope.cleanups);
  scope.parent = undefined;
}

/** Makes a scope that has no parent a part of the run of `parent`. */
export function attach(scope: Scope, parent: Scope): void {
  scope.parent = parent;
  parent.count(scope.busy, scope.cleanups);
  // As a root, it has kept the errors of its cleanups.
  if (scope.failure) parent.report(scope.failure.error);
  parent.hold(scope);
}
