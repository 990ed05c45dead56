import { checkFunction, fail } from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import { err, ok, type Result } from "../../outcome/result/result.js";
import type { Task } from "../task/task.js";
import type { WorkError, WorkValue } from "../task/types.js";
import { ONE_BY_ONE } from "./core/calls.js";
import { flattened } from "./core/flatten.js";
import { open } from "./core/open.js";
import { after, type Call, createStream } from "./core/read.js";
import { settle } from "./core/settle.js";
import type { Failure } from "./map-task.js";
import type { Callback, Context, MaybePromise, Stream } from "./types.js";

/**
 * One page of a paged API.
 *
 * @example
 * ```ts
 * const page: Stream.Page<string, number> = { items: ["tea", "milk"], next: 2 };
 * ```
 */
export interface Page<T, Cursor> {
  readonly items: Iterable<T>;
  /** The cursor of the next page. `undefined` or `null` on the last page. */
  readonly next?: Cursor | null | undefined;
}

type PageWork<P> = MaybePromise<Task<P, unknown> | Result<P, unknown>>;
type ItemOfPage<P> = P extends Page<infer T, unknown> ? T : never;

/** Loads a page, and gives its items. It calls `turn` on the page, unless that failed to load. */
type Load<Cursor> = (
  cursor: Cursor,
  context: Context,
  turn: (page: unknown) => unknown[],
) => unknown;

function walk<Cursor, T>(name: string, first: Cursor, load: Load<Cursor>): Stream<T> {
  return createStream((scope) => {
    const ahead = [first];
    function* cursors(): Generator<unknown> {
      while (ahead.length > 0) yield ahead.pop();
    }
    const turn = (loaded: unknown): unknown[] => {
      const page = loaded as Page<unknown, Cursor> | undefined;
      if (!hasIterator(page?.items)) fail(name, "a page's items", "iterable", page?.items);
      if (page.next !== undefined && page.next !== null) ahead.push(page.next);
      return [...page.items];
    };
    const call: Call = (cursor, context) => load(cursor as Cursor, context, turn);
    return open(scope, flattened(name, cursors(), call, ONE_BY_ONE));
  });
}

/**
 * Streams the items of a paginated API. A page is loaded only when its first item is needed. A
 * graceful stop with {@link until} still delivers the rest of the current page. To load each page
 * with a Task, use {@link paginateTask}.
 *
 * @param first - The cursor of the first page: a number, a URL, a token. Its type is that of all
 * cursors, so if it is `undefined`, annotate the parameter of `load`.
 * @example
 * ```ts
 * const shelves = [["tea", "milk"], ["rice"]];
 * const stock = Stream.paginate(0, async (page) => ({
 *   items: shelves[page] ?? [],
 *   next: page + 1 < shelves.length ? page + 1 : undefined,
 * }));
 * await Stream.toArray(stock); // => ["tea", "milk", "rice"]
 * ```
 */
export function paginate<Cursor, T>(
  first: Cursor,
  load: Callback<Cursor, MaybePromise<Page<T, Cursor>>>,
): Stream<T> {
  const name = "Stream.paginate";
  checkFunction(name, "load", load);
  return walk(name, first, (cursor, context, turn) => after(load(cursor, context), turn));
}

/**
 * Streams the items of a paginated API, and loads each page with a Task. It works like
 * {@link paginate}, but you can apply policies such as a retry to each page. Each item is passed on
 * as an `Ok`. If a page fails, the stream ends with an `Err` of `{ item, index, error }`. Its
 * `item` is the cursor to resume from.
 *
 * @param load - Returns a Task, a Result, or a promise of either.
 * @example
 * ```ts
 * const loadPage = (page: number) => async () =>
 *   page === 1 ? Result.ok({ items: ["tea"], next: 2 }) : Result.err("offline");
 * const [tea, last] = await Stream.toArray(Stream.paginateTask(1, (page) => loadPage(page)));
 * tea; // => { ok: true, value: "tea" }
 * last; // => { ok: false, error: { item: 2, index: 1, error: "offline" } }
 * ```
 */
export function paginateTask<Cursor, O extends PageWork<Page<unknown, Cursor>>>(
  first: Cursor,
  load: Callback<Cursor, O>,
): Stream<Result<ItemOfPage<WorkValue<O>>, Failure<Cursor, WorkError<O>>>> {
  const name = "Stream.paginateTask";
  checkFunction(name, "load", load);
  return walk(name, first, (cursor, context, turn) =>
    settle(name, load(cursor, context), context, (result) =>
      result.ok
        ? turn(result.value).map((item) => ok(item))
        : [err({ item: cursor, index: context.index, error: result.error })],
    ),
  );
}
