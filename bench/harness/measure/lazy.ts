// A generator does its work only when it is read, so its items are what is compared and timed.

const MOST_ITEMS = 5_000_000;

export type Lazy = Iterable<unknown> | AsyncIterable<unknown>;

/** Whether a result is an iterator or an async iterable. An array or a Set is neither. */
export function isLazy(result: unknown): result is Lazy {
  const object = Object(result);
  return Symbol.asyncIterator in object || (Symbol.iterator in object && "next" in object);
}

export async function itemsOf(lazy: Lazy): Promise<unknown[]> {
  const items: unknown[] = [];
  const keep = (item: unknown): void => {
    if (items.push(item) <= MOST_ITEMS) return;
    throw new RangeError(`it gives more than ${MOST_ITEMS.toLocaleString("en")} items`);
  };
  if (Symbol.asyncIterator in lazy) for await (const item of lazy) keep(item);
  else for (const item of lazy) keep(item);
  return items;
}

/** Reads to the end, and gives the last item. */
export function drain(lazy: Lazy): unknown {
  if (Symbol.asyncIterator in lazy) return drainAsync(lazy);
  let last: unknown;
  for (const item of lazy) last = item;
  return last;
}

async function drainAsync(lazy: AsyncIterable<unknown>): Promise<unknown> {
  let last: unknown;
  for await (const item of lazy) last = item;
  return last;
}
