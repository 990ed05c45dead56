import { open } from "../core/open.js";
import type { Read } from "../core/read.js";
import type { Hold, Scope } from "../core/scope.js";
import type { Source } from "../types.js";
import { UsedUp } from "./failures.js";

const triedSources = /* @__PURE__ */ new WeakSet<object>();
/** Policies nest, so one attempt may be checked more than once. */
const checkedHolds = /* @__PURE__ */ new WeakSet<Hold>();

/** A generator or another iterator, a web stream or a Node stream. */
function isSingleUse(source: unknown): boolean {
  const { next, getReader, pipe, on } = Object(source);
  return typeof next === "function" || Boolean(getReader ?? (pipe && on));
}

function holdsIn(scope: Scope): Hold[] {
  return [...scope.holds].flatMap((hold) => ("holds" in hold ? holdsIn(hold as Scope) : [hold]));
}

/**
 * Like `open`, for a stream that a policy may try again. A second attempt at a source that can be
 * read only once would find it empty, and so succeed with no items. This throws instead.
 *
 * @param scope - Holds nothing but this attempt.
 */
export function openAfresh(name: string, scope: Scope, source: Source<unknown>): Read {
  const read = open(scope, source);
  const holds = holdsIn(scope).filter(
    (hold) => isSingleUse(hold.source) && !checkedHolds.has(hold),
  );
  if (holds.some(({ source }) => triedSources.has(source as object))) {
    throw new UsedUp(
      `${name}: the source can be read only once, so it cannot be tried again. ` +
        "Make it anew for each attempt, with Stream.from(() => source)",
    );
  }
  for (const hold of holds) {
    checkedHolds.add(hold);
    triedSources.add(hold.source as object);
  }
  return read;
}
