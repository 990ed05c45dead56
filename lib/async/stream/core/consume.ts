import { onAbort } from "../../../internal/abort.js";
import { checkOptions, checkSignal } from "../../../internal/check.js";
import type { RunOptions, Source } from "../types.js";
import { open } from "./open.js";
import { END, iterate, WAIT } from "./read.js";

export function toSignal(name: string, options: RunOptions = {}): AbortSignal | undefined {
  const { signal } = checkOptions(name, options);
  if (signal !== undefined) checkSignal(name, signal);
  return signal;
}

/** Runs a stream to its end. When this settles, the run holds nothing and no call is in flight. */
export async function consume(
  source: Source<unknown>,
  signal: AbortSignal | undefined,
  onItem?: (item: unknown) => void,
): Promise<void> {
  await iterate((scope) => {
    const read = open(scope, source);
    const unlisten = onAbort(signal, (reason) => {
      scope.fail(reason);
      // Not at once, since the abort may come from a callback in the middle of a read.
      queueMicrotask(scope.wake);
    });
    scope.hold({ close: unlisten });
    return () => {
      for (;;) {
        const item = read();
        if (item === WAIT || item === END) return item;
        onItem?.(item);
      }
    };
  }).next();
}
