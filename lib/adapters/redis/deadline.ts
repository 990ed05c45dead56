import { TimeoutError } from "../../async/task/errors.js";
import { abortable, noop } from "../../internal/abort.js";
import { startTimer } from "../../internal/timer.js";

/**
 * A deadline is this many timers in a row. One timer would fire after the event loop was blocked,
 * before the answer that waits in the socket is read. This way, a block of any length uses up one
 * part, and the socket is read between the parts.
 */
const PARTS = 10;

/** The requests of all the limits that share a client, by their numbers. */
const traffic = /* @__PURE__ */ new WeakMap<object, { sent: number; lastAnswered: number }>();

/**
 * Rejects with a TimeoutError if Redis is silent for `ms`. Time in which this process could not
 * listen does not count. Nor does time in which Redis answered our earlier requests.
 */
export function withDeadline<T>(
  request: Promise<T>,
  client: object,
  ms: number,
  signal: AbortSignal | undefined,
): Promise<T> {
  const requests = traffic.get(client) ?? { sent: 0, lastAnswered: 0 };
  traffic.set(client, requests);
  const number = ++requests.sent;
  let cancelTimer = noop;

  const answer = new Promise<T>((resolve, reject) => {
    const wait = (partsLeft: number): void => {
      const before = requests.lastAnswered;
      cancelTimer = startTimer(() => {
        const { lastAnswered } = requests;
        if (lastAnswered !== before && lastAnswered < number) wait(PARTS);
        else if (partsLeft > 1) wait(partsLeft - 1);
        else reject(new TimeoutError({ ms }));
      }, ms / PARTS);
    };
    wait(PARTS);
    request.then((value) => {
      requests.lastAnswered = number;
      resolve(value);
    }, reject);
  });
  return abortable(answer, signal).finally(() => cancelTimer());
}
