import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { list, orders } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.paginate",
  sizes: [1_000],
  input: (size) => list(size / 50, (page) => orders(50, page + 1)),
  millrace: (pages) =>
    Stream.toArray(
      Stream.paginate(0, async (page) => ({
        items: pages[page]!,
        next: page + 1 < pages.length ? page + 1 : undefined,
      })),
    ),
  native: async (pages) => {
    const load = async (page: number) => ({
      items: pages[page]!,
      next: page + 1 < pages.length ? page + 1 : undefined,
    });
    async function* all() {
      for (let cursor: number | undefined = 0; cursor !== undefined; ) {
        const { items, next } = await load(cursor);
        yield* items;
        cursor = next;
      }
    }
    const out = [];
    for await (const order of all()) out.push(order);
    return out;
  },
  loop: async (pages) => {
    const load = async (page: number) => ({
      items: pages[page]!,
      next: page + 1 < pages.length ? page + 1 : undefined,
    });
    const out = [];
    for (let cursor: number | undefined = 0; cursor !== undefined; ) {
      const { items, next } = await load(cursor);
      for (const order of items) out.push(order);
      cursor = next;
    }
    return out;
  },
  note: "Native is an async generator. The loop copies each page into an array at once, where a stream hands over one item at a time, so that its reader can stop at any item.",
});
