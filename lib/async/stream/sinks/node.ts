import { isError } from "../../../internal/realm.js";
import { startTimer } from "../../../internal/timer.js";
import { throwEarlyError, unwatchErrors, watchErrors } from "../core/early-errors.js";
import type { SinkState, Writer } from "./writer.js";

/** A Node writable, by its shape, since the core imports nothing from Node. */
export interface NodeWritable {
  write(item: never, callback: (error?: Error | null) => void): boolean;
  end(): unknown;
  on(event: string, listener: (error: unknown) => void): unknown;
  off(event: string, listener: (error: unknown) => void): unknown;
}

/** What most of them have besides. An HTTP response, for one, lacks some of it. */
interface Details {
  write(item: unknown, callback: (error?: Error | null) => void): boolean;
  destroy?(error?: unknown): unknown;
  readonly read?: unknown;
  readonly destroyed?: boolean;
  readonly closed?: boolean;
  readonly errored?: unknown;
  readonly writableEnded?: boolean;
  readonly writableLength?: number;
  /** Nothing public tells whether a "close" event will come. */
  readonly _writableState?: { readonly autoDestroy?: boolean; readonly emitClose?: boolean };
  readonly _isStdio?: boolean;
}

/** How often to look at the buffer of a sink that has not called back. */
const POLL_MS = 10;

/** `_isStdio` spares us from touching `process.stdout`, which opens it. A worker's has no such mark. */
function isStdio(stream: Details): boolean {
  return stream._isStdio === true || stream.constructor.name === "WritableWorkerStdio";
}

export function nodeWriter(sink: NodeWritable, state: SinkState, end: boolean): Writer {
  const stream = sink as NodeWritable & Details;
  const staysOpen = !end || isStdio(stream);
  const { autoDestroy, emitClose } = stream._writableState ?? {};
  /** A file has finished when it is closed. A duplex closes only after it was read, too. */
  const closesAfterFinish = autoDestroy && emitClose && !stream.read;
  let unwritten = 0;
  let isFinishing = false;
  let hasFinished = false;
  let afterWrites: (() => void) | undefined;
  let cancelTimer: (() => void) | undefined;

  const isWritable = (): boolean => {
    if (stream.errored) state.onError(stream.errored);
    else if (stream.destroyed || stream.writableEnded) state.onClosedEarly();
    return !state.failure;
  };
  const onWritten = (error?: Error | null): void => {
    unwritten--;
    if (error) state.onError(error);
    else if (unwritten === 0) afterWrites?.();
  };
  // A wrapper such as Express's `compression` drops the callbacks, so an empty buffer counts too.
  const whenWritten = (callback: () => void): void => {
    afterWrites = () => {
      cancelTimer?.();
      if (unwritten > 0 && stream.writableLength) cancelTimer = startTimer(afterWrites!, POLL_MS);
      else {
        afterWrites = undefined;
        if (stream.errored) state.onError(stream.errored);
        callback();
      }
    };
    afterWrites();
  };
  const listeners = Object.entries({
    drain: state.onRoom,
    error: state.onError,
    finish() {
      hasFinished = isFinishing;
      if (!isFinishing) state.onClosedEarly();
      else if (!closesAfterFinish) state.onDone();
    },
    close: () => (hasFinished ? state.onDone() : state.onClosedEarly()),
  });

  throwEarlyError(stream);
  // It outlasts the listeners below, and takes the errors that destroying the sink brings.
  watchErrors(stream);
  for (const [event, listener] of listeners) stream.on(event, listener);
  isWritable();

  return {
    write(item) {
      if (!isWritable()) return;
      unwritten++;
      if (!stream.write(item, onWritten)) state.isFull = true;
    },
    whenWritten,
    finish() {
      if (!isWritable()) return;
      isFinishing = true;
      if (staysOpen) whenWritten(state.onDone);
      else stream.end();
    },
    close(reason) {
      cancelTimer?.();
      afterWrites = undefined;
      for (const [event, listener] of listeners) stream.off(event, listener);
      if (staysOpen && !state.failure) unwatchErrors(stream);
      if (staysOpen || (state.isDone && !state.failure)) return undefined;
      stream.destroy?.(isError(reason) ? reason : undefined);
      if (!emitClose || stream.closed !== false) return undefined;
      return new Promise((resolve) => stream.on("close", resolve));
    },
  };
}
