import { Stream } from "millrace";
import { isObservable, Observable } from "rxjs";
import { service } from "../pairs/service.js";

interface Listener {
  next(item: number): unknown;
  error(error: Error): void;
  complete(): void;
}

/** `AbortSignal.timeout` does not follow the fake clock. */
function abortAfter(ms: number): AbortSignal {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), ms);
  return controller.signal;
}

const newScope = () => Object.assign(service(), { abortAfter, opened: 0, closed: 0, seen: [] });
let scope = newScope();

/** Runs take turns, so the sources count into the scope of the latest one. */
export function freshScope() {
  scope = newScope();
  return scope;
}

/** Sends each number at that time, fails at a negative one, and ends 100 ms after the last. */
function play(times: readonly number[], listener: Listener): () => void {
  scope.opened++;
  const send = (time: number) =>
    time < 0 ? listener.error(new Error(`no ${-time}`)) : listener.next(time);
  const timers = times.map((time) => setTimeout(() => send(time), Math.abs(time)));
  timers.push(setTimeout(() => listener.complete(), Math.abs(times.at(-1) ?? 0) + 100));
  return () => {
    scope.closed++;
    for (const timer of timers) clearTimeout(timer);
  };
}

export const observableOf = (...times: number[]) =>
  new Observable<number>((subscriber) => play(times, subscriber));

export const streamOf = (...times: number[]) =>
  Stream.from(async function* ({ signal }) {
    const channel = Stream.channel<number>();
    const stop = play(times, { next: channel.tryPush, error: channel.fail, complete: channel.end });
    signal.addEventListener("abort", channel.end);
    try {
      yield* channel;
    } finally {
      stop();
    }
  });

/** Reads an Observable or a stream as the list of its items, followed by its error if it fails. */
export async function asItems(result: unknown): Promise<unknown> {
  const items: unknown[] = [];
  const keep = (item: unknown) => void items.push(item);
  const keepError = (error: Error) => {
    // These mean that the pair itself is wrong.
    if (error instanceof TypeError || error instanceof ReferenceError) throw error;
    keep(error.name === "Error" ? error : error.name);
  };
  if (isObservable(result)) await result.forEach(keep).catch(keepError);
  else if (Symbol.asyncIterator in Object(result)) {
    await Stream.forEach(result as AsyncIterable<unknown>, keep).catch(keepError);
  } else return result;
  return items;
}
