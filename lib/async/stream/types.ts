import type { Plain } from "../../internal/plain.js";

/**
 * A sequence of items that arrive over time. Any `AsyncIterable` is a Stream. A stream that an
 * operator returns reads nothing until you iterate over it. Each iteration starts from the
 * beginning, if the source does.
 *
 * @example
 * ```ts
 * const prices: Stream<number> = Stream.from([4, 10]);
 * await Stream.toArray(prices); // => [4, 10]
 * ```
 */
export type Stream<T> = AsyncIterable<T>;

/**
 * The input of a stream operator. It can be an async iterable, which includes Node and web streams.
 * It can also be a plain iterable, whose items are awaited.
 *
 * @example
 * ```ts
 * const firstTwo = <T>(source: Stream.Source<T>) => Stream.toArray(Stream.take(source, 2));
 * await firstTwo(new Set(["a", "b", "c"])); // => ["a", "b"]
 * ```
 */
export type Source<T> = AsyncIterable<T> | ReadableStream<T> | Iterable<T | PromiseLike<T>>;

/**
 * The last argument of every stream callback. Read its members by name. Spreading the object does
 * not copy `signal`, because the signal is created on first use.
 *
 * @example
 * ```ts
 * const numbered = (line: string, { index }: Stream.Context) => `${index + 1}: ${line}`;
 * await Stream.toArray(Stream.map(["start"], numbered)); // => ["1: start"]
 * ```
 */
export interface Context {
  /** How many items reached this step before this one. */
  readonly index: number;
  /**
   * Aborts if the stream stops, fails or is aborted during this call. It never aborts after the
   * call has succeeded.
   */
  readonly signal: AbortSignal;
}

/**
 * How many calls a step runs at once, and how far it works ahead.
 *
 * @example
 * ```ts
 * const eightAtOnce: Stream.MapOptions = { concurrency: 8, ordered: false };
 * ```
 */
export interface MapOptions {
  /**
   * The maximum number of calls that run at the same time. 1 by default. If you set it, a call whose
   * work ignores a `Task.timeout` keeps its slot until that work ends.
   */
  readonly concurrency?: number | undefined;
  /** `false` passes each result on as soon as it is ready. `true` by default. */
  readonly ordered?: boolean | undefined;
  /**
   * The maximum number of items that are read but not yet passed on. It is never less than
   * `concurrency`. If `concurrency` is above 1, the default is 32 times `concurrency`. Otherwise
   * the default is 1, and nothing is read ahead.
   */
  readonly buffer?: number | undefined;
}

/**
 * The options of every function that runs a stream to its end.
 *
 * @example
 * ```ts
 * const options: Stream.RunOptions = { signal: new AbortController().signal };
 * ```
 */
export interface RunOptions {
  /**
   * Cancels the run. The source is closed, and the running calls are aborted and awaited. The run
   * then rejects with the signal's reason. It waits at most 100 ms for a source to close.
   */
  readonly signal?: AbortSignal | undefined;
}

export type MaybePromise<T> = T | PromiseLike<T>;

/** Any source but a string, whose characters are rarely what was meant. */
export type Many = MaybePromise<Source<unknown> & object>;

export type Callback<T, Out> = (item: T, context: Context) => Out;

export type Reducer<T, Total> = (total: Total, item: T, context: Context) => MaybePromise<Total>;

type Unseen = "this would be dropped unseen: use Stream.tap, or Stream.mapTask and Stream.divert";

/** A callback's output that is no Task. An alias of the whole callback would hide the advice. */
export type Mapped<Out, Seen> = Plain<
  Out,
  Seen,
  { task: "this Task would never run: use Stream.mapTask" }
>;

/** A callback's output that is not passed on, and so is no Task or Result. */
export type Effect<Out, Seen> = Plain<Out, Seen, { task: Unseen; result: Unseen }>;

export type ItemOf<S> = S extends AsyncIterable<infer T> | ReadableStream<infer T>
  ? T
  : S extends Iterable<infer T>
    ? Awaited<T>
    : never;
