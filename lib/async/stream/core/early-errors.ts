import { noop } from "../../../internal/abort.js";
import { isPromise, isSet } from "../../../internal/realm.js";

// A stream runs some time after it was put together. A source that fails in between has nobody to
// tell, and Node ends the process for an "error" event or a rejection that nobody listens to.

interface NodeStream {
  readonly pipe?: unknown;
  on?(event: "error", listener: (error: unknown) => void): unknown;
  off?(event: "error", listener: (error: unknown) => void): unknown;
}

interface Watch {
  readonly listener: (error: unknown) => void;
  failure?: { readonly error: unknown };
}

const watches = /* @__PURE__ */ new WeakMap<object, Watch>();

/** From now on, keeps the first error of a Node stream for {@link throwEarlyError}. */
export function watchErrors(stream: NodeStream): void {
  if (!stream.on || watches.has(stream)) return;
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

/** Lets the promises in an array or a Set reject before their turn. Each still throws in its turn. */
export function watchRejections(source: unknown): void {
  if (!Array.isArray(source) && !isSet(source)) return;
  for (const item of source) if (isPromise(item)) item.catch(noop);
}

/** Call it as soon as a source is handed to us. */
export function watchSource(source: unknown): void {
  if ((source as NodeStream).pipe) watchErrors(source as NodeStream);
  // Searching every array would slow all streams down. `open` searches at the first promise it meets.
  if (Array.isArray(source) && source[0] instanceof Promise) watchRejections(source);
}
