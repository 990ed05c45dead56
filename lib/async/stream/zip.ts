import { checkSources } from "./core/arguments.js";
import { endingEarly } from "./core/ending-early.js";
import { open } from "./core/open.js";
import { END, WAIT } from "./core/read.js";
import type { ItemOf, Source, Stream } from "./types.js";

type Row<Sources> = { -readonly [K in keyof Sources]: ItemOf<Sources[K]> };

/**
 * Combines several sources into a stream of tuples, with one item from each source. The sources are
 * read at the same time. When one source ends, the others are closed. An item that has no partner
 * is dropped.
 *
 * @throws TypeError if `sources` is not an array of iterables or async iterables.
 * @example
 * ```ts
 * const names = Stream.lines("tea\nmilk\nrice");
 * await Stream.toArray(Stream.zip([names, [4, 10]])); // => [["tea", 4], ["milk", 10]]
 * ```
 */
export function zip<Sources extends readonly Source<unknown>[] | []>(
  sources: Sources,
): Stream<Row<Sources>> {
  const checked = checkSources("Stream.zip", sources);
  return endingEarly((scope) => {
    const reads = checked.map((source) => open(scope, source));
    const row: unknown[] = reads.map(() => WAIT);
    return () => {
      for (let i = 0; i < row.length; i++) {
        if (row[i] === WAIT) row[i] = reads[i]!();
        if (row[i] === END) return END;
      }
      if (row.includes(WAIT)) return WAIT;
      const full = row.slice();
      row.fill(WAIT);
      return full.length > 0 ? full : END;
    };
  }) as Stream<Row<Sources>>;
}
