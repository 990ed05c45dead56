import { createParser } from "eventsource-parser";
import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { list, phrases } from "../../../inputs.js";

async function* feed<T>(items: readonly T[]): AsyncGenerator<T> {
  for (const item of items) yield item;
}

export default benchCase({
  utility: "Stream.sse",
  sizes: [10_000],
  input: (size) => {
    const events = phrases(size).map(
      (text) => `event: delta\ndata: ${JSON.stringify({ text })}\n\n`,
    );
    const bytes = new TextEncoder().encode(events.join(""));
    return list(Math.ceil(bytes.length / 1400), (i) => bytes.subarray(i * 1400, (i + 1) * 1400));
  },
  millrace: (chunks) => Stream.toArray(Stream.sse(feed(chunks))),
  native: async (chunks) => {
    const decoder = new TextDecoder();
    const events = [];
    let rest = "";
    let event = "message";
    let data: string | undefined;
    for await (const chunk of feed(chunks)) {
      const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
      rest = lines.pop()!;
      for (const line of lines) {
        if (line.startsWith("data: ")) data = data ? `${data}\n${line.slice(6)}` : line.slice(6);
        else if (line.startsWith("event: ")) event = line.slice(7);
        else if (line === "") {
          if (data !== undefined) events.push({ event, data });
          event = "message";
          data = undefined;
        }
      }
    }
    return events;
  },
  peers: {
    "eventsource-parser": async (chunks) => {
      const decoder = new TextDecoder();
      const events: unknown[] = [];
      const parser = createParser({ onEvent: (event) => events.push(event) });
      for await (const chunk of feed(chunks)) parser.feed(decoder.decode(chunk, { stream: true }));
      return events;
    },
  },
  comparable: (events: Stream.SseEvent[]) => events.map(({ event, data }) => [event, data]),
  note: "The chunks have 1,400 bytes, as packets do. Native knows only LF endings and two fields, and has no size limit. eventsource-parser calls back, so it has no back-pressure.",
});
