import { noop, onAbort } from "../../../internal/abort.js";
import { consume } from "../core/consume.js";
import { open } from "../core/open.js";
import { createStream, END, type Read, WAIT } from "../core/read.js";
import { MAX_DEPTH, relay } from "../core/relay.js";
import { attach, detach } from "../core/reparent.js";
import { Scope } from "../core/scope.js";
import { markStopped, wasStopped } from "../core/stopped.js";
import { UsedUp } from "../core/used-up.js";
import type { Source, Stream } from "../types.js";

/**
 * A stream whose first item has arrived, as {@link open} gives it. It can be read once, and starts
 * with that item. It holds its source open until it is read or closed.
 *
 * @example
 * ```ts
 * const discard = (reply: Stream.Opened<string>) => reply.close();
 * ```
 */
export interface Opened<T> extends Stream<T> {
  /** Closes the source without reading it. Once reading has begun, it does nothing. */
  readonly close: () => Promise<void>;
}

export const NAME = "Stream.open";

/** An attempt cannot know how deep its reader will be, so each of the two gets half of the depth. */
const OWN_DEPTH = MAX_DEPTH / 2;

/** One attempt: a run that begins before its reader is known, and joins that reader's run later. */
export class Opening {
  readonly stream: Opened<unknown> = {
    ...createStream((outer) =>
      outer.depth < OWN_DEPTH
        ? this.#handOver(outer)
        : relay(outer, (scope) => this.#handOver(scope)),
    ),
    close: () => this.close(),
  };
  readonly #scope: Scope = new Scope(() => this.#scope.parent?.wake());
  #read: Read = () => END;
  #first: unknown = WAIT;
  /** Set once it cannot be read any more: what a reader then gets. */
  #refusal: (() => unknown) | undefined;
  #unlisten = noop;

  /** Runs the source up to its first item. If that fails or is aborted, nothing stays open. */
  async begin(source: Source<unknown>, signal: AbortSignal): Promise<void> {
    const scope = this.#scope;
    scope.depth = OWN_DEPTH;
    const untilFirst = createStream((outer) => {
      attach(scope, outer);
      const read = open(scope, source);
      return () => {
        const item = read();
        if (item === WAIT || scope.closed) return WAIT;
        if (item === END) return END;
        this.#first = item;
        this.#read = read;
        detach(scope);
        return END;
      };
    });
    await consume(untilFirst, signal);
  }

  /** Until it is read, an abort closes it. That is how a policy around `open` drops a late success. */
  closeOnAbort(signal: AbortSignal | undefined): void {
    this.#unlisten = onAbort(signal, (reason) => {
      this.close().catch(noop);
      this.#refusal = () => reason;
    });
  }

  async close(signal?: AbortSignal): Promise<void> {
    if (this.#refusal) return;
    const nothing = createStream((scope) => {
      this.#handOver(scope);
      return () => END;
    });
    const closing = consume(nothing, signal);
    this.#refusal = () =>
      new TypeError(
        `${NAME}: this stream was closed unread. A policy must succeed with the opened stream itself`,
      );
    await closing;
  }

  #handOver(outer: Scope): Read {
    if (this.#refusal) throw this.#refusal();
    this.#refusal = () => new UsedUp(`${NAME}: an opened stream can be read only once`);
    this.#unlisten();
    if (wasStopped(this.#scope)) markStopped(outer);
    // A source with no items has been closed already.
    if (!this.#scope.closed) attach(this.#scope, outer);
    return () => {
      if (outer.closed) return WAIT;
      const first = this.#first;
      this.#first = WAIT;
      return first === WAIT ? this.#read() : first;
    };
  }
}
