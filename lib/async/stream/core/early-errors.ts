import { noop } from "../../../internal/abort.js";
import { isPromise, isSet } from "../../../internal/realm.js";

// A source waits for its run to start, and an item waits for its turn. One that fails in that time
// has nobody to tell, and Node ends the process for an "error" event or a rejection with no listener.

interface NodeStream {
  on(event: "error", listener: (error: unknown) => void): unknown;
  off?(event: "error", listener: (error: unknown) => void): unknown;
}

interface Watch {
  readonly listener: (error: unknown) => void;
  failure?: { readonly error: unknown };
}

const watches = /* @__PURE__ */ new WeakMap<object, Watch>();

export function isNodeSource(value: unknown): value is NodeStream {
  if (typeof value !== "object" || value === null) return false;
  const { pipe } = value as { pipe?: unknown };
  return typeof pipe === "function" && "on" in value && Symbol.asyncIterator in value;
}

/** From now on, keeps the first error of a Node stream for {@link throwEarlyError}. */
export function watchErrors(stream: NodeStream): void {
  if (watches.has(stream)) return;
  const watch: Watch = {
    listener(error) {
      watch.failure ??= { error };
    },
  };
  watches.set(stream, watch);
  stream.on("error", watch.listener);
}

/** Hands the errors of a stream that stays open back to its owner. */
export function unwatchErrors(stream: NodeStream): void {
  const watch = watches.get(stream);
  if (watch) stream.off?.("error", watch.listener);
  watches.delete(stream);
}

export function throwEarlyError(stream: object): void {
  const failure = watches.get(stream)?.failure;
  if (failure) throw failure.error;
}

function watchCandidate(value: unknown): void {
  if (isPromise(value)) value.catch(noop);
  else if (isNodeSource(value)) watchErrors(value);
}

/** Call it on each source that is handed to us, and on each item that enters a stream. */
export function watch<T>(value: T): T {
  // Small enough to inline: nearly every item stops at this test.
  if (typeof value === "object" && (value as { pipe?: unknown } | null)?.pipe)
    watchCandidate(value);
  return value;
}

/** Lets the promises and Node streams in an array or a Set fail early. Each throws in its turn. */
export function watchItems(source: unknown): void {
  const items: unknown = isSet(source) ? [...source] : source;
  if (!Array.isArray(items)) return;
  // Indexed loop and a quick first test: this visits every item of every async run over an array.
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === "object" && (item?.pipe || item?.then)) watchCandidate(item);
  }
}

/** Searching every array at once would slow all streams down, so `open` searches the others. */
export function watchArray(array: readonly unknown[]): void {
  if (array[0] instanceof Promise || isNodeSource(array[0])) watchItems(array);
}
