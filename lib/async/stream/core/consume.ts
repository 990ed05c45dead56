import { noop, onAbort } from "../../../internal/abort.js";
import { checkOptions, checkSignal } from "../../../internal/check.js";
import { startTimer } from "../../../internal/timer.js";
import type { RunOptions, Source } from "../types.js";
import { open } from "./open.js";
import { END, iterate, WAIT } from "./read.js";

/** How long sources get to close after an abort. `return()` takes no signal, and may never settle. */
const CLOSING_MS = 100;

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
  let unlisten = noop;
  let cancelTimer = noop;
  const run = iterate((scope) => {
    // It listens after the scope has closed too, since closing is what may hang.
    unlisten = onAbort(signal, (reason) => {
      // The rest comes later, since the abort may come from a callback in the middle of a read.
      cancelTimer = startTimer(() => {
        scope.report(reason);
        scope.awaitsCleanups = false;
        scope.wake();
      }, CLOSING_MS);
      scope.fail(reason);
      queueMicrotask(scope.wake);
    });
    const read = open(scope, source);
    return () => {
      for (;;) {
        const item = read();
        if (item === WAIT || item === END) return item;
        onItem?.(item);
      }
    };
  }, signal);
  try {
    await run.next();
  } finally {
    unlisten();
    cancelTimer();
  }
}
