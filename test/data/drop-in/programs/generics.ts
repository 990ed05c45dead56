import * as R from "millrace";

interface Row {
  id: string;
  size: number;
}

const rows: Row[] = [
  { id: "b", size: 2 },
  { id: "a", size: 1 },
];
const small = (row: Row) => row.size < 2;

const compact = <T>(items: readonly (T | null | undefined)[]): T[] =>
  R.filter(items, R.isNonNullish);
const without = <T>(items: T[], item: T): T[] => R.pipe(items, R.difference([item]), R.unique());
const headOr = <T>(items: T[], fallback: T): T => (R.hasAtLeast(items, 1) ? items[0] : fallback);
const byId = <T extends { id: string }>(items: readonly T[]): Record<string, T> =>
  R.indexBy(items, (item) => item.id);
const ordered = <T extends { id: string }>(items: readonly T[]): T[] =>
  R.pipe(
    items,
    R.uniqueBy((item) => item.id),
    R.sortBy((item) => item.id),
  );
const page = <T extends readonly unknown[]>(items: T): T[number][] => R.take(items, 1);
const head = <T extends readonly unknown[]>(items: T): T[number] | undefined => R.first(items);
const column = <T extends object, K extends keyof T>(items: T[], key: K): T[K][] =>
  R.map(items, (item) => item[key]);
const select = <T extends object, K extends keyof T>(item: T, keys: K[]) => R.pick(item, keys);
const namesOf = <T extends { id: string }>(item: T): (keyof T)[] => R.keys(item);
const pairs = <K extends string, V>(table: Record<K, V>): [K, V][] => R.entries(table);
const doubleHead = <T extends readonly Row[]>(items: T): Row[] =>
  R.splice(items, 0, 0, [items[0]!]);
const zeroed = <K extends string>(keys: K[]): Partial<Record<K, number>> =>
  R.fromKeys(keys, () => 0);
const countOf = <T extends { meta: { n: number } }>(item: T): number => R.prop(item, "meta", "n");
const indexed = <T extends { id: string }>(items: T[]) => R.pipe(items, R.indexBy(R.prop("id")));

const side = "left" as "left" | "right";
const rank = "low" as "low" | "high";
const suit = "red" as "red" | "black";

const frozen: readonly Row[] = rows;
const kept: Row[] = R.pipe(frozen, R.filter(small));
const leading: Row[] = R.pipe(frozen, R.takeWhile(small));
const halves: [Row[], Row[]] = R.pipe(frozen, R.partition(small));

export const results = {
  compact: compact([1, null]),
  without: without([1, 2, 2], 1),
  headOr: headOr(["a"], "b"),
  byId: byId(rows),
  ordered: ordered(rows),
  page: page(rows),
  head: head(rows),
  column: column(rows, "size"),
  select: select(rows[0]!, ["id"]),
  namesOf: namesOf(rows[0]!),
  pairs: pairs({ a: 1 }),
  choices: R.fromKeys([side, rank, suit] as const, () => 1),
  doubleHead: doubleHead(rows),
  zeroed: zeroed(["a", "b"]),
  countOf: countOf({ meta: { n: 1 } }),
  indexed: indexed(rows),
  annotated: [kept, leading, halves],
  filter: R.filter<Row[], boolean>(rows, (row) => row.size < 2),
  map: R.map<Row[], string>(rows, (row) => row.id),
  reduce: R.reduce<Row, number>(rows, (sum, row) => sum + row.size, 0),
  groupBy: R.groupBy<Row, string>(rows, (row) => row.id),
  findIndex: R.findIndex<Row>(rows, (row) => row.size < 2),
  findLastIndex: R.findLastIndex<Row>(rows, small),
  meanBy: R.meanBy<Row>(rows, (row) => row.size),
  splitAt: R.splitAt<Row>(rows, 1),
  splitWhen: R.splitWhen<Row>(rows, small),
  takeFirstBy: R.takeFirstBy<Row>(rows, 1, (row) => row.size),
  dropFirstBy: R.dropFirstBy<Row>(rows, 1, (row) => row.size),
  set: R.set<Row, "id", string>(rows[0]!, "id", "c"),
  narrowDifference: R.pipe(["a", "b"] as ("a" | "b")[], R.difference(R.map(rows, R.prop("id")))),
};
