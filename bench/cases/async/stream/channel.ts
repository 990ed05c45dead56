import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.channel",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (items) => {
    const channel = Stream.channel<number>({ buffer: 32 });
    const received = Stream.toArray(channel);
    for (const item of items) await channel.push(item);
    channel.end();
    return received;
  },
  native: async (items) => {
    const { readable, writable } = new TransformStream<number, number>(
      {},
      {},
      { highWaterMark: 32 },
    );
    const receive = async () => {
      const reader = readable.getReader();
      const out = [];
      for (let step = await reader.read(); !step.done; step = await reader.read())
        out.push(step.value);
      return out;
    };
    const received = receive();
    const writer = writable.getWriter();
    for (const item of items) await writer.write(item);
    await writer.close();
    return received;
  },
  loop: async (items) => {
    const buffer: number[] = [];
    let ended = false;
    // Only one side can be waiting: the reader for an item, or the writer for room.
    let wake: (() => void) | undefined;
    const sleep = () =>
      new Promise<void>((resolve) => {
        wake = resolve;
      });
    const tell = () => {
      wake?.();
      wake = undefined;
    };
    const push = async (item: number) => {
      while (buffer.length >= 32) await sleep();
      buffer.push(item);
      tell();
    };
    const receive = async () => {
      const out = [];
      while (!ended || buffer.length > 0) {
        if (buffer.length === 0) await sleep();
        else {
          out.push(buffer.shift());
          tell();
        }
      }
      return out;
    };
    const received = receive();
    for (const item of items) await push(item);
    ended = true;
    tell();
    return received;
  },
  note: "Native is a TransformStream, the platform's own source with back-pressure. The loop is a hand-written buffer for one writer, which cannot fail or be closed by its reader.",
});
