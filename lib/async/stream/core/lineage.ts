import { descend, type Lineage } from "../../../internal/lineage.js";
import type { Scope } from "./scope.js";

/** The lineage of the work in `scope`, as a list of parents. It is empty if no policy is watching. */
export function lineagesAround(scope: Scope | undefined): Lineage[] {
  for (let each = scope; each; each = each.parent) if (each.lineage) return [each.lineage];
  return [];
}

/** Makes the controller for a part of the work in `scope`, which the policies around it can see. */
export function controllerIn(scope: Scope): AbortController {
  const controller = new AbortController();
  descend(undefined, controller.signal).parents = lineagesAround(scope);
  return controller;
}
