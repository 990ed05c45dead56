import { noop } from "../../../internal/abort.js";
import type { SinkState, Writer } from "./writer.js";

export function webWriter(stream: WritableStream, state: SinkState, end: boolean): Writer {
  const writer = stream.getWriter();
  let lastWrite: Promise<unknown> = Promise.resolve();
  let isFinishing = false;
  writer.closed.then(() => isFinishing || state.onClosedEarly(), state.onError);

  return {
    write(item) {
      lastWrite = writer.write(item).catch(state.onError);
      if ((writer.desiredSize ?? 0) > 0) return;
      state.isFull = true;
      writer.ready.then(state.onRoom, state.onError);
    },
    whenWritten: (callback) => void lastWrite.then(callback),
    finish() {
      isFinishing = true;
      (end ? writer.close() : lastWrite).then(state.onDone, state.onError);
    },
    close(reason) {
      const aborting = end && !state.isDone ? writer.abort(reason).catch(noop) : undefined;
      writer.releaseLock();
      return aborting;
    },
  };
}
