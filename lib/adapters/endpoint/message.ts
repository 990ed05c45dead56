import type { Source } from "../../async/stream/types.js";
import { type Chunks, openChunks } from "./chunks.js";
import { isReply } from "./reply.js";
import { BYTES, bytesOf, checkFitsJson, classNameOf, TEXT } from "./values.js";

export type Body =
  | { readonly kind: "none" }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "bytes"; readonly bytes: Uint8Array }
  | { readonly kind: "json"; readonly value: unknown }
  | { readonly kind: "stream"; readonly chunks: Chunks };

/** A response that is ready to be sent, by any server. */
export interface Message {
  /** `undefined` unless the step chose one. */
  status: number | undefined;
  /** By their names in lower case. */
  readonly headers: Map<string, string | readonly string[]>;
  body: Body;
}

const NO_BODY: Body = { kind: "none" };

/** These describe the connection that a Response came over, not ours. */
const CONNECTION_HEADERS = ["connection", "keep-alive", "te", "transfer-encoding", "upgrade"];

export function allowsBody(status: number | undefined): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

function typed(type: string, body: Body): Message {
  const headers = new Map([
    ["content-type", type],
    ["x-content-type-options", "nosniff"],
  ]);
  return { status: undefined, headers, body };
}

function fromResponse(response: Response, request: AbortController): Message {
  const headers: Message["headers"] = new Map(response.headers);
  if (headers.has("set-cookie")) headers.set("set-cookie", response.headers.getSetCookie());
  for (const name of CONNECTION_HEADERS) headers.delete(name);
  // Only a Response from `fetch` has a URL. Its body is decompressed, but its headers do not say so.
  if (response.url && headers.delete("content-encoding")) headers.delete("content-length");
  if (response.bodyUsed) throw new TypeError("endpoint: the Response's body was already read");
  const body: Body = response.body
    ? { kind: "stream", chunks: openChunks(response.body, request) }
    : NO_BODY;
  return { status: response.status, headers, body };
}

/** Waits for the first item, so that a source which fails at once still gets an error's status. */
async function fromStream(source: Source<unknown>, request: AbortController): Promise<Message> {
  const chunks = openChunks(source, request);
  return typed(await chunks.type(), { kind: "stream", chunks });
}

async function fromBlob(blob: Blob, request: AbortController): Promise<Message> {
  const message = await fromStream(blob.stream(), request);
  message.headers.set("content-type", blob.type || BYTES).set("content-length", String(blob.size));
  return message;
}

function fromValue(value: unknown, request: AbortController): Message | Promise<Message> {
  if (value === undefined) return { status: undefined, headers: new Map(), body: NO_BODY };
  if (typeof value === "string" || typeof value === "number" || typeof value === "bigint") {
    return typed(TEXT, { kind: "text", text: String(value) });
  }
  const bytes = bytesOf(value);
  if (bytes) return typed(BYTES, { kind: "bytes", bytes });
  switch (classNameOf(value)) {
    case "Response":
      return fromResponse(value as Response, request);
    case "FormData":
    case "URLSearchParams":
      return fromResponse(new Response(value as FormData), request);
    case "Blob":
    case "File":
      return fromBlob(value as Blob, request);
  }
  const object = Object(value);
  if (Symbol.asyncIterator in object && !("toJSON" in object)) return fromStream(object, request);
  checkFitsJson("endpoint", "the body", value);
  return typed("application/json; charset=utf-8", { kind: "json", value });
}

/** Works out the response for what a step gave. A stream in it is open until `request` aborts. */
export async function messageOf(
  value: unknown,
  method: string,
  request: AbortController,
): Promise<Message> {
  const message = await fromValue(isReply(value) ? value.body : value, request);
  if (isReply(value)) {
    message.status = value.status;
    for (const [name, text] of Object.entries(value.headers)) {
      message.headers.set(name.toLowerCase(), Array.isArray(text) ? text : String(text));
    }
  }
  if (message.body.kind === "stream" && (method === "HEAD" || !allowsBody(message.status))) {
    // Nobody would read it, and it may have no end.
    request.abort(new DOMException("The response has no body", "AbortError"));
    message.status ??= 200;
    message.body = NO_BODY;
  }
  return message;
}
