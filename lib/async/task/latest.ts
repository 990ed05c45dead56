import { link } from "../../internal/abort.js";
import { runTask } from "./run.js";
import { taskStep } from "./step.js";
import type { Policy } from "./types.js";

/**
 * Makes a policy that keeps only the latest call, for example for a search box. Each new call
 * aborts the previous one. The previous call rejects with an `AbortError` when its work has
 * settled, even if the work succeeded. This means that an outdated result never arrives.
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
