import { pipe, Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.through",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (items) =>
    pipe(
      items,
      Stream.through(() => new TransformStream<number, number>()),
      Stream.toArray(),
    ),
  native: async (items) => {
    let next = 0;
    const source = new ReadableStream<number>({
      pull: (controller) =>
        next < items.length ? controller.enqueue(items[next++]!) : controller.close(),
    });
    const reader = source.pipeThrough(new TransformStream<number, number>()).getReader();
    const out = [];
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      out.push(step.value);
    }
    return out;
  },
  note: "Native is pipeThrough.",
});
