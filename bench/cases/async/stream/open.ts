import { Result, Stream, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.open",
  sizes: [10, 1_000],
  input: (size) => numbers(size),
  millrace: async (items) => {
    const source = Stream.from(() => feed(items));
    return Stream.toArray(Result.unwrap(await Stream.open(source, Task.retry())()));
  },
  native: async (items) => {
    const open = async () => {
      for (let attempt = 1; ; attempt++) {
        const source = feed(items);
        try {
          return { source, first: await source.next() };
        } catch (error) {
          if (attempt === 3) throw error;
          await new Promise((resolve) => setTimeout(resolve, 100 * attempt));
        }
      }
    };
    const { source, first } = await open();
    const out = first.done ? [] : [first.value];
    for await (const item of source) out.push(item);
    return out;
  },
  note: "The first attempt succeeds. Setting up the policy, a signal and the means to close the source costs more than a few items do. Native cannot be cancelled.",
});
