import { Queue } from "../../internal/queue.js";
import { checkSources } from "./core/arguments.js";
import { open } from "./core/open.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import type { ItemOf, Source, Stream } from "./types.js";

interface Input {
  readonly scope: Scope;
  read: Read;
  /** It gave `WAIT`, and is out of the rota until it wakes. */
  asleep: boolean;
}

/**
 * Combines several sources into one stream, in the order that their items arrive. The stream ends
 * when all `sources` have ended. Sources that are ready take turns. At most one item of each source
 * is read ahead. If one source fails, the others are closed.
 *
 * @throws TypeError if `sources` is not an array of iterables or async iterables.
 * @example
 * ```ts
 * const web = ["web 1", "web 2"];
 * const phone = ["phone 1"];
 * await Stream.toArray(Stream.merge([web, phone])); // => ["web 1", "phone 1", "web 2"]
 * ```
 */
export function merge<Sources extends readonly Source<unknown>[]>(
  sources: Sources,
): Stream<ItemOf<Sources[number]>> {
  const checked = checkSources("Stream.merge", sources);
  return createStream((outer) => {
    const rota = new Queue<Input>();
    let left = checked.length;
    for (const source of checked) {
      const scope = new Scope(() => {
        if (input.asleep) rota.join(input);
        input.asleep = false;
        outer.wake();
      }, outer);
      const input: Input = { scope, read: () => END, asleep: false };
      input.read = open(scope, source);
      rota.join(input);
    }
    return () => {
      while (rota.size > 0) {
        const input = rota.shift();
        const item = input.read();
        if (item === WAIT) input.asleep = true;
        else if (item === END) {
          input.scope.close();
          left--;
        } else {
          rota.join(input);
          return item;
        }
      }
      return left > 0 ? WAIT : END;
    };
  });
}
