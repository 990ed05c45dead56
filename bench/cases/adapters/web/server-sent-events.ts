import { endpoint, serverSentEvents } from "millrace/web";
import { benchCase } from "../../../case.js";

const request = () => new Request("http://localhost/news");

export default benchCase({
  utility: "serverSentEvents",
  nodeOnly: "The site's bundle has no adapters.",
  note: "Millrace also runs the endpoint, and reads the events as a stream that closes when the client leaves. The native side sends no keep-alive comments.",
  sizes: [100],
  input: (size) => Array.from({ length: size }, (_, index) => `order ${index} has shipped`),
  millrace: async (news) =>
    (await endpoint().handle(() => serverSentEvents(news))(request())).text(),
  native: (news) => {
    const encoder = new TextEncoder();
    const items = news.values();
    const body = new ReadableStream({
      start: (stream) => stream.enqueue(encoder.encode(":\n\n")),
      pull(stream) {
        const { done, value } = items.next();
        if (done) stream.close();
        else stream.enqueue(encoder.encode(`data: ${value.replace(/\r\n?|\n/g, "\ndata: ")}\n\n`));
      },
    });
    return new Response(body, { headers: { "content-type": "text/event-stream" } }).text();
  },
});
