import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.writeTo",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (items) => {
    const out: number[] = [];
    await Stream.writeTo(items, new WritableStream<number>({ write: (n) => void out.push(n) }));
    return out;
  },
  native: async (items) => {
    const out: number[] = [];
    const writer = new WritableStream<number>({ write: (n) => void out.push(n) }).getWriter();
    for (const item of items) await writer.write(item);
    await writer.close();
    return out;
  },
});
