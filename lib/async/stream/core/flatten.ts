import { Queue } from "../../../internal/queue.js";
import type { Source, Stream } from "../types.js";
import type { Limits } from "./arguments.js";
import { Inner, type Outer } from "./inner.js";
import { open } from "./open.js";
import { type Call, createStream, END, type Read, WAIT } from "./read.js";
import { Scope } from "./scope.js";

/** An inner source, with its part of the buffer. */
class Lane extends Inner {
  /** Read, and not yet passed on. */
  readonly items: Queue<unknown> = new Queue();
  state: "reading" | "closing" | "over" = "reading";
}

/** The items of the sources that `call` returns. A failure closes all that is upstream at once. */
export function flattened(
  name: string,
  source: Source<unknown>,
  call: Call,
  limits: Limits,
): Stream<unknown> {
  return createStream((scope) => runLanes(name, scope, source, call, limits));
}

function runLanes(
  name: string,
  outer: Scope,
  source: Source<unknown>,
  call: Call,
  { concurrency, ordered, buffer }: Limits,
): Read {
  /** Each lane fills only its share of the buffer, so that an endless one starves no other. */
  const share = buffer === Infinity ? 32 : Math.ceil(buffer / concurrency);
  /** In order: each lane once. Otherwise a lane for each item that waits. */
  const turns = new Queue<Lane>();
  /** The lane that the next read must advance: it was taken from, or woke and was not read ahead. */
  let latest: Lane | undefined;
  let index = 0;
  let running = 0;
  let buffered = 0;
  let ended = false;

  const wake = (lane?: Lane): void => {
    if (buffer > 1 && index > 0) fill(lane);
    else if (lane && lane.state !== "over") latest = lane;
    outer.wake();
  };
  const scope = new Scope(wake, outer);
  const read = open(scope, source);

  const shared: Outer = {
    name,
    scope,
    call,
    wake: (lane) => wake(lane as Lane),
    refuse: (_, error) => scope.fail(error),
  };

  const begin = (item: unknown): Lane => {
    const lane = new Lane(shared, index++);
    running++;
    if (ordered) turns.join(lane);
    lane.begin(item);
    return lane;
  };

  const advance = (lane: Lane): void => {
    if (lane.failure) throw lane.failure.error;
    while (lane.state === "reading" && lane.items.size < share) {
      const item = lane.read();
      if (item === WAIT) return;
      if (item === END) lane.state = "closing";
      else {
        lane.items.join(item);
        buffered++;
        if (!ordered) turns.join(lane);
      }
    }
    if (lane.state === "closing" && !lane.isBusy) {
      lane.state = "over";
      running--;
    }
  };

  const fill = (lane: Lane | undefined): void => {
    try {
      if (lane && !scope.closed) advance(lane);
      while (!ended && !scope.closed && running < concurrency) {
        if (turns.size >= buffer || buffered >= buffer) return;
        const item = read();
        if (item === WAIT || scope.closed) return;
        if (item === END) ended = true;
        else advance(begin(item));
      }
    } catch (error) {
      scope.fail(error);
    }
  };

  return () => {
    for (;;) {
      fill(latest);
      const lane = turns.first?.item;
      if (lane?.items.size) {
        if (!ordered) turns.shift();
        latest = lane;
        buffered--;
        return lane.items.shift();
      }
      if (lane?.state !== "over") break;
      turns.shift();
    }
    if (scope.failure) throw scope.failure.error;
    return ended && running === 0 ? END : WAIT;
  };
}
