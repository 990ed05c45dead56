import { noop, sleep } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { tagOf } from "../../internal/realm.js";
import {
  answer,
  disconnect,
  errorForServer,
  isCausedByAbort,
  type Route,
} from "../endpoint/answer.js";
import type { Chunks } from "../endpoint/chunks.js";
import { EndpointError } from "../endpoint/errors.js";
import { jsonOf } from "../endpoint/json.js";
import { allowsBody, type Message, messageOf } from "../endpoint/message.js";
import { clientOf, type Execution, readFrom } from "./client.js";

/** The status that logs use for a request whose client left. No client sees it. */
const CLIENT_LEFT = 499;

/**
 * Hono's server for Node reads ahead until a timer of 0 ms fires. It takes a failure in that time
 * for the end of the body, and sends the part as if it were the whole.
 */
async function outwaitReadAhead(): Promise<void> {
  // By the end of the first wait its timer is set, so the second ends after it, however busy we are.
  await sleep(0);
  await sleep(0);
}

function streamOf(chunks: Chunks, request: AbortController, onEnd: () => void): ReadableStream {
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(stream) {
      try {
        const bytes = await chunks.read();
        if (bytes) return stream.enqueue(bytes);
        onEnd();
        stream.close();
      } catch (thrown) {
        onEnd();
        if (isCausedByAbort(thrown, request.signal)) return stream.error(request.signal.reason);
        await outwaitReadAhead();
        // Some servers write the message of a body's error to the client.
        const isHidden = thrown instanceof EndpointError;
        stream.error(isHidden ? thrown : new EndpointError({ cause: thrown }));
      }
    },
    cancel() {
      onEnd();
      disconnect(request);
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

function headersOf({ headers, body }: Message): Headers {
  const made = new Headers();
  for (const [name, values] of headers) {
    for (const value of [values].flat()) made.append(name, value);
  }
  const type = made.get("content-type");
  if (body.kind === "text" && !/charset=/i.test(type!)) {
    made.set("content-type", `${type}; charset=utf-8`);
  }
  return made;
}

function responseOf(message: Message, request: AbortController, onEnd: () => void): Response {
  const { body, status = body.kind === "none" ? 204 : 200 } = message;
  const init = { status, headers: headersOf(message) };
  if (body.kind === "stream") return new Response(streamOf(body.chunks, request, onEnd), init);
  onEnd();
  if (body.kind === "none" || !allowsBody(status)) return new Response(null, init);
  if (body.kind === "bytes") return new Response(body.bytes as BodyInit, init);
  return new Response(
    body.kind === "text" ? body.text : jsonOf("endpoint", "the body", body.value),
    init,
  );
}

/** The answer that opens a WebSocket works only as the object that the runtime made. */
function isUpgrade(value: unknown): value is Response {
  return tagOf(value) === "Response" && (value as Response).status === 101;
}

type Handler = (request: Request, context: unknown, execution?: Execution) => Promise<Response>;

export function serve(route: Route): Handler {
  return async (request, context, execution) => {
    if (!("url" in Object(request) && "signal" in request)) {
      fail("endpoint", "the handler's argument", "a Request (in Hono, c.req.raw)", request);
    }
    // A signal of our own. Deno aborts the request's after every response, and some servers never do.
    const own = new AbortController();
    const { watch, end, hasLeft } = clientOf(request, own, execution);
    const controller: AbortController = {
      abort: (reason) => own.abort(reason),
      get signal() {
        watch();
        return own.signal;
      },
    };
    try {
      const value = await answer(route, { request, context }, own.signal, watch);
      if (isUpgrade(value)) {
        end();
        return value;
      }
      const message = messageOf(value, () => readFrom(request, "method"), controller);
      if (!hasLeft()) return responseOf(await message, controller, end);
      // For a client that has left, making the message has closed any stream in it.
      await message.catch(noop);
      end();
    } catch (thrown) {
      end();
      if (!isCausedByAbort(thrown, own.signal)) throw errorForServer(thrown);
    }
    return new Response(null, { status: CLIENT_LEFT });
  };
}
