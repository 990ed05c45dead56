/** `setTimeout` keeps its delay in 32 signed bits, and fires at once if given more. */
const LONGEST_TIMEOUT_MS = 2_147_483_647;

/** Calls back once after `ms`, however long that is (never, for `Infinity`). Returns what cancels it. */
export function startTimer(callback: () => void, ms: number): () => void {
  if (ms > LONGEST_TIMEOUT_MS) return startLongTimer(callback, ms);
  const handle = setTimeout(callback, ms);
  return () => clearTimeout(handle);
}

function startLongTimer(callback: () => void, ms: number): () => void {
  let handle: ReturnType<typeof setTimeout>;
  const wait = (left: number): void => {
    handle =
      left > LONGEST_TIMEOUT_MS
        ? setTimeout(wait, LONGEST_TIMEOUT_MS, left - LONGEST_TIMEOUT_MS)
        : setTimeout(callback, left);
  };
  wait(ms);
  return () => clearTimeout(handle);
}

/** Calls back in the next turn of the event loop. On Node a timer of 0 would take a millisecond. */
export function startSoon(callback: () => void): () => void {
  if (typeof setImmediate !== "function") return startTimer(callback, 0);
  const handle = setImmediate(callback);
  return () => clearImmediate(handle);
}
