import type { ServerResponse } from "node:http";
import { abortable, noop } from "../../internal/abort.js";
import type { Chunks } from "../endpoint/chunks.js";
import { checkFitsJson, type Replacer } from "../endpoint/json.js";
import { joinHeader, type Message } from "../endpoint/message.js";
import type { EndpointResponse } from "./http.js";

async function pour(response: ServerResponse, chunks: Chunks, signal: AbortSignal): Promise<void> {
  let resume = noop;
  // One listener for all the waits: the compression middleware cannot remove any.
  response.on("drain", () => resume());
  const drained = (): Promise<void> =>
    new Promise((resolve) => {
      resume = resolve;
    });
  try {
    response.flushHeaders();
    for (let bytes = await chunks.read(); bytes; bytes = await chunks.read()) {
      if (!response.write(bytes)) await abortable(drained(), signal);
    }
    response.end();
  } catch (error) {
    // Error middleware might end the response, and a part would then pass for the whole.
    response.destroy();
    throw error;
  }
}

export async function send(
  response: EndpointResponse,
  { status, headers, body }: Message,
  signal: AbortSignal,
): Promise<void> {
  if (body.kind === "json") {
    const replacer = response.app?.get("json replacer");
    const own = typeof replacer === "function" ? (replacer as Replacer) : undefined;
    checkFitsJson("endpoint", "the body", body.value, own);
  }
  for (const [name, value] of headers) {
    response.setHeader(name, joinHeader(name, response.getHeader(name), value));
  }
  if (status !== undefined) response.statusCode = status;
  else if (body.kind === "none" && response.statusCode === 200) response.statusCode = 204;

  if (body.kind === "none") response.end();
  else if (body.kind === "text") response.send(body.text);
  else if (body.kind === "json") response.json(body.value);
  else if (body.kind === "bytes") {
    const { buffer, byteOffset, byteLength } = body.bytes;
    response.send(Buffer.from(buffer, byteOffset, byteLength));
  } else await pour(response as unknown as ServerResponse, body.chunks, signal);
}
