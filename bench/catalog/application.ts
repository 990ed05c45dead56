import type * as Millrace from "millrace";

/** The functions that Millrace and Remeda share, as far as this file uses them. */
export type Library = Pick<
  typeof Millrace,
  | "pipe"
  | "map"
  | "filter"
  | "flatMap"
  | "take"
  | "drop"
  | "find"
  | "first"
  | "unique"
  | "reduce"
  | "sumBy"
  | "groupBy"
  | "sortBy"
  | "chunk"
>;

/**
 * Uses a library as the rest of an application would have by the time the measured code runs: with
 * other steps, callbacks and kinds of array. It does so for the machinery that all functions share.
 */
export function useLikeAnApplication(library: Library): void {
  const { pipe, map, filter, flatMap, take, drop, find, first } = library;
  const { unique, reduce, sumBy, groupBy, sortBy, chunk } = library;
  const counts = [3, 1, 4, 1, 5, 9, 2, 6];
  const prices = [2.5, 0.75, 9.1, 4.2];
  const names = ["tea", "milk", "jam", "tea"];
  const users = names.map((name, id) => ({ id, name }));
  for (let round = 0; round < 25; round++) {
    pipe(
      counts,
      filter((n) => n > 1),
      map((n) => n * 2),
      take(3),
    );
    pipe(
      prices,
      map((price) => price * 1.2),
      filter((price) => price < 9),
      map(String),
      first(),
    );
    pipe(
      names,
      filter((name) => name !== "jam"),
      map((name) => name.length),
      unique(),
    );
    pipe(
      users,
      filter((user) => user.id > 0),
      map((user) => user.name),
      sortBy((name) => name),
    );
    pipe(
      users,
      flatMap((user) => [user.id, 1]),
      drop(1),
      find((n) => n > 2),
    );
    pipe(
      prices,
      filter((price) => price > 1),
      map(Math.round),
      chunk(2),
      (pairs) => pairs.length,
    );
    pipe(
      users,
      groupBy((user) => user.name),
      Object.keys,
    );
    sumBy(
      filter(prices, (price) => price > 1),
      (price) => price,
    );
    reduce(
      map(names, (name) => name.length),
      (sum, n) => sum + n,
      0,
    );
    take(drop(unique(counts), 1), 2);
  }
}
