import { Waker } from "../core/waker.js";

/** What is known of a sink during one run. Every change wakes the step that writes to it. */
export class SinkState {
  /** The sink asks for no more items for now. */
  isFull = false;
  /** It has taken everything. */
  isDone = false;
  failure: { readonly error: unknown } | undefined;
  readonly waker: Waker = new Waker();

  constructor(readonly name: string) {}

  readonly onRoom = (): void => {
    this.isFull = false;
    this.waker.wake();
  };

  readonly onDone = (): void => {
    this.isDone = true;
    this.waker.wake();
  };

  readonly onError = (error: unknown): void => {
    if (!this.isDone) this.failure ??= { error };
    this.waker.wake();
  };

  readonly onClosedEarly = (): void =>
    this.onError(new Error(`${this.name}: the sink was closed before all items were written`));
}

/** One way to write to Node and web streams. It tells a {@link SinkState} what comes of each call. */
export interface Writer {
  write(item: unknown): void;
  /** Calls back when the sink has handled every item so far. */
  whenWritten(callback: () => void): void;
  /** No more items follow. */
  finish(): void;
  /** Lets go of the sink. A sink that is not done is destroyed, unless it must stay open. */
  close(reason: unknown): Promise<unknown> | undefined;
}
