import { noop } from "./abort.js";
import { isPromise } from "./realm.js";

/**
 * Tells a listener of an event. If it throws or rejects, that changes nothing for the work it
 * watches.
 */
export function notify<Event>(
  listener: ((event: Event) => unknown) | undefined,
  event: Event,
): void {
  try {
    const returned = listener?.(event);
    if (isPromise(returned)) returned.catch(noop);
  } catch {}
}
