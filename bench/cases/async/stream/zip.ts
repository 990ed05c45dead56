import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.zip",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => Stream.toArray(Stream.zip([feed(items), feed(items)])),
  native: async (items) => {
    const [left, right] = [feed(items), feed(items)];
    const pairs = [];
    for (;;) {
      const [a, b] = await Promise.all([left.next(), right.next()]);
      if (a.done || b.done) return pairs;
      pairs.push([a.value, b.value]);
    }
  },
  loop: async (items) => {
    const [left, right] = [feed(items), feed(items)];
    const pairs = [];
    for (;;) {
      const a = await left.next();
      const b = await right.next();
      if (a.done || b.done) return pairs;
      pairs.push([a.value, b.value]);
    }
  },
  note: "Millrace and native wait for both sources at the same time. The loop waits for one after the other, and only Millrace closes the longer source.",
});
