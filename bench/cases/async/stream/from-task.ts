import { Result, Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.fromTask",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (items) => Stream.toArray(Stream.fromTask(async () => Result.ok(feed(items)))),
  native: async (items) => {
    const connect = async () => feed(items);
    return Array.fromAsync(await connect());
  },
  needs: "Array.fromAsync",
  loop: async (items) => {
    const connect = async () => feed(items);
    const out = [];
    for await (const item of await connect()) out.push(item);
    return out;
  },
});
