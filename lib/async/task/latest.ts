import { link } from "../../internal/abort.js";
import { runTask } from "./run.js";
import { taskStep } from "./step.js";
import type { Policy } from "./types.js";

/**
 * Makes a policy under which each call aborts the one before it, as a search box needs. The earlier
 * call rejects with an `AbortError` once its work has settled, even if that work succeeded, so a
 * stale answer never arrives.
 *
 * @example
 * ```ts
 * const newest = Task.latest();
 * const search = (text: string) => pipe(Task.ok(`hits for ${text}`), Task.delay(5), newest)();
 * const stale = search("te").catch((reason) => reason.name);
 * await search("tea"); // => { ok: true, value: "hits for tea" }
 * await stale; // => "AbortError"
 * ```
 */
export function latest(): Policy {
  const name = "Task.latest";
  let current: AbortController | undefined;
  return taskStep(name, async (task, signal) => {
    signal?.throwIfAborted();
    const earlier = current;
    const mine = new AbortController();
    current = mine;
    earlier?.abort(new DOMException("A later call replaced this one", "AbortError"));
    const unlink = link(signal, mine);
    try {
      return await runTask(name, task, mine.signal);
    } finally {
      unlink();
      if (current === mine) current = undefined;
      mine.signal.throwIfAborted();
    }
  }) as Policy;
}
