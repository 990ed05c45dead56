import { Result, Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { list, orders } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.paginateTask",
  sizes: [1_000],
  input: (size) => list(size / 50, (page) => orders(50, page + 1)),
  millrace: (pages) =>
    Stream.toArray(
      Stream.paginateTask(
        0,
        (page) => async () =>
          Result.ok({ items: pages[page]!, next: page + 1 < pages.length ? page + 1 : undefined }),
      ),
    ),
  native: async (pages) => {
    const load = async (page: number) => ({
      ok: true,
      value: { items: pages[page]!, next: page + 1 < pages.length ? page + 1 : undefined },
    });
    async function* all() {
      for (let cursor: number | undefined = 0; cursor !== undefined; ) {
        const result = await load(cursor);
        if (!result.ok) {
          yield result;
          return;
        }
        for (const value of result.value.items) yield { ok: true, value };
        cursor = result.value.next;
      }
    }
    const out = [];
    for await (const result of all()) out.push(result);
    return out;
  },
  loop: async (pages) => {
    const load = async (page: number) => ({
      ok: true,
      value: { items: pages[page]!, next: page + 1 < pages.length ? page + 1 : undefined },
    });
    const out = [];
    for (let cursor: number | undefined = 0; cursor !== undefined; ) {
      const result = await load(cursor);
      if (!result.ok) return [...out, result];
      for (const value of result.value.items) out.push({ ok: true, value });
      cursor = result.value.next;
    }
    return out;
  },
  note: "Native is an async generator. The loop copies each page into an array at once, where a stream hands over one item at a time and gives each page's Task a signal.",
});
