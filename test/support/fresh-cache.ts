import type * as hot from "../../lib/compose/jit/hot.js";

/** A cache of loops for one test that generates many. Test files share the library's own. */
export async function freshHotLoop(owner: string) {
  const path = `../../lib/compose/jit/hot.js?${owner}`;
  return ((await import(/* @vite-ignore */ path)) as typeof hot).hotLoop;
}
