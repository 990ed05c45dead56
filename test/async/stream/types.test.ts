import { pipe, Result, Stream, Task } from "millrace";
import { expectTypeOf, it } from "vitest";

const task: Task<string, "down"> = async () => Result.ok("tea");

it("infers through a pipe with no annotation", () => {
  const run = pipe(
    Stream.lines("1\n"),
    Stream.until(new AbortController().signal),
    Stream.map(async (line) => Number(line), { concurrency: 2 }),
    Stream.mapTask((n) => (n > 0 ? task : Result.err(404))),
    Stream.divert((failure) => {
      expectTypeOf(failure).toEqualTypeOf<Stream.Failure<number, "down" | 404>>();
    }),
    Stream.flatMap(async (name) => [name, undefined]),
    Stream.filter((name) => name !== undefined),
    Stream.progress(({ count }) => count),
    Stream.tap((name) => name.length),
    Stream.scan((sum, name) => sum + name.length, 0),
    Stream.drop(0),
    Stream.chunk(2),
    Stream.toArray(),
  );
  expectTypeOf(run).toEqualTypeOf<Promise<[number, ...number[]][]>>();
});

it("infers the items of every kind of source", () => {
  const mixed = [[Promise.resolve(1)], new ReadableStream<string>()] as const;
  expectTypeOf(Stream.from(mixed[0])).toEqualTypeOf<Stream<number>>();
  expectTypeOf(Stream.merge(mixed)).toEqualTypeOf<Stream<number | string>>();
  expectTypeOf(Stream.zip(mixed)).toEqualTypeOf<Stream<[number, string]>>();
  expectTypeOf(Stream.zip([[1], ["a"]])).toEqualTypeOf<Stream<[number, string]>>();
  expectTypeOf(Stream.takeWhile([1, null], (n) => n !== null)).toEqualTypeOf<Stream<number>>();
  expectTypeOf(Stream.paginate(1, (page) => ({ items: ["a"], next: page + 1 }))).toEqualTypeOf<
    Stream<string>
  >();
  const pages = Stream.paginateTask("", (cursor) =>
    Task.map(task, (name) => ({ items: [name.length], next: cursor })),
  );
  expectTypeOf(pages).toEqualTypeOf<Stream<Result<number, Stream.Failure<string, "down">>>>();
});

it("keeps the literal keys of groups, which may be absent", () => {
  const counts = pipe(
    [1],
    Stream.countBy((n) => (n > 0 ? "up" : "down")),
  );
  expectTypeOf(counts).toEqualTypeOf<Promise<Partial<Record<"up" | "down", number>>>>();
});

it("has the key undefined only if an item may have no key", () => {
  const counts = Stream.countBy([1], (n) => (n > 0 ? ("up" as const) : undefined));
  expectTypeOf<keyof Awaited<typeof counts>>().toEqualTypeOf<"up" | "undefined">();
});

it("types an empty array in reduceBy as an array of the items, unless told otherwise", () => {
  const orders = [{ id: "a", region: "north" }];
  type Order = (typeof orders)[number];
  const empty = () => [];
  const last = pipe(
    orders,
    Stream.reduceBy(
      (order) => order.region,
      (list, order) => [...list, order],
      () => [],
    ),
  );
  expectTypeOf(last).toEqualTypeOf<Promise<Record<string, Order[]>>>();
  const pushed = Stream.reduceBy(
    orders,
    (order) => order.region,
    async (list, order) => {
      list.push(order);
      return list;
    },
    () => [],
  );
  expectTypeOf(pushed).toEqualTypeOf<typeof last>();

  type Ids = Promise<Record<string, string[]>>;
  const annotated = Stream.reduceBy(orders, String, (ids: string[], o) => [...ids, o.id], empty);
  expectTypeOf(annotated).toEqualTypeOf<Ids>();
  const explicit = Stream.reduceBy<Order, string, string[]>(
    orders,
    String,
    (ids, o) => [...ids, o.id],
    empty,
  );
  expectTypeOf(explicit).toEqualTypeOf<Ids>();
  const expected: Ids = Stream.reduceBy(orders, String, (ids, o) => [...ids, o.id], empty);
  expectTypeOf(expected).toEqualTypeOf<Ids>();
  const typedStart = (): string[] => [];
  const started = Stream.reduceBy(orders, String, (ids, o) => [...ids, o.id], typedStart);
  expectTypeOf(started).toEqualTypeOf<Ids>();
  const parsed = () => JSON.parse("0");
  expectTypeOf(Stream.reduceBy(orders, String, (n) => n + 1, parsed)).resolves.toEqualTypeOf<
    Record<string, ReturnType<typeof parsed>>
  >();
});

it("lets a generic function map to its own type parameter", () => {
  const loadAll = <T, U>(items: T[], load: (item: T) => Promise<U>) => Stream.map(items, load);
  const saveAll = <T, U>(items: T[], save: (item: T) => Promise<U>) => Stream.forEach(items, save);
  expectTypeOf(saveAll([1], async () => "a")).toEqualTypeOf<Promise<void>>();
  expectTypeOf(loadAll([1], async () => "a")).toEqualTypeOf<Stream<string>>();
});

it("lets map give Results, functions and parsed JSON, and forEach a Response", () => {
  expectTypeOf(Stream.map([1], (n) => Result.ok(n))).toEqualTypeOf<Stream<Result.Ok<number>>>();
  expectTypeOf(Stream.map([1], (n) => () => n)).toEqualTypeOf<Stream<() => number>>();
  expectTypeOf(Stream.forEach(["1"], (text) => JSON.parse(text))).toEqualTypeOf<Promise<void>>();
  expectTypeOf(Stream.forEach([1], () => new Response())).toEqualTypeOf<Promise<void>>();
});

it("refuses callbacks whose work would be dropped", () => {
  // @ts-expect-error the Task would never run
  Stream.map([1], () => task);
  pipe(
    [1],
    // @ts-expect-error nor would one in a promise or a union
    Stream.map(async (n) => (n ? task : undefined)),
  );
  // @ts-expect-error the Task would never run
  Stream.forEach([1], (_n) => task);
  // @ts-expect-error the error would be lost
  Stream.forEach([1], async (n) => (n ? Result.ok(n) : Result.err("no")));
  // @ts-expect-error it would be run as a Task
  Stream.tap([1], () => () => 1);
  // @ts-expect-error the Task would never run
  Stream.map([1], (n) => (n ? task : undefined));
  // @ts-expect-error the Task would never run
  Stream.progress([1], () => task);
  // @ts-expect-error each Result is a new object, so nothing would be distinct
  Stream.distinct([1], (n) => (n ? Result.ok(n) : Result.err("no")));
  // @ts-expect-error a Task is no key
  Stream.countBy([] as number[], () => task);
  // @ts-expect-error a Result is always truthy
  Stream.takeWhile([1], () => task());
  // @ts-expect-error the Task would never run
  Stream.reduce([1], () => task, 0);
  // @ts-expect-error a Task is no source
  Stream.switchMap([1], () => task);
  // @ts-expect-error the error would be lost
  Stream.divert([Result.err(1)], () => task());
  // @ts-expect-error a Task is always truthy
  Stream.filter([1], () => task);
  // @ts-expect-error a bare value is no Result
  Stream.mapTask([1], (n) => n);
  // @ts-expect-error a string would fall into its characters
  Stream.flatMap([1], (n) => String(n));
});
