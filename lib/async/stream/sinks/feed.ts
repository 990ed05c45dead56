import { END, type Read, WAIT } from "../core/read.js";
import type { Scope } from "../core/scope.js";
import { type NodeWritable, nodeWriter } from "./node.js";
import { webWriter } from "./web.js";
import { SinkState, type Writer } from "./writer.js";

export type Sink<T> = WritableStream<T> | NodeWritable;

export function isSink(value: unknown): value is Sink<unknown> {
  const probe = value as Partial<WritableStream & NodeWritable> | undefined;
  return Boolean(probe?.getWriter ?? (probe?.write && probe.on));
}

interface Feeding {
  readonly writer: Writer;
  /** Call it in each read. It writes while there is room, and finishes the sink after the last item. */
  feed(): SinkState;
}

/** Starts to write the items of `read` to a sink, which `scope` then holds. */
export function startFeeding(
  name: string,
  scope: Scope,
  read: Read,
  sink: Sink<unknown>,
  end: boolean,
): Feeding {
  const state = new SinkState(name);
  const writer = "getWriter" in sink ? webWriter(sink, state, end) : nodeWriter(sink, state, end);
  let ended = false;
  scope.hold({
    close(reason) {
      const closing = writer.close(reason);
      if (closing) scope.waitForCleanup(closing);
    },
  });

  const feed = (): SinkState => {
    state.waker.sleep(scope);
    while (!ended && !state.isFull && !state.failure && !scope.closed) {
      const item = read();
      if (item === WAIT || scope.closed) break;
      ended = item === END;
      if (ended) writer.finish();
      else writer.write(item);
    }
    return state;
  };
  return { writer, feed };
}
