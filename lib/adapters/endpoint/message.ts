import type { Source } from "../../async/stream/types.js";
import { tagOf } from "../../internal/realm.js";
import { type Chunks, openChunks } from "./chunks.js";
import { isDecoded } from "./encoding.js";
import { isReply } from "./reply.js";
import { BYTES, bytesOf, TEXT } from "./values.js";

type HeaderValue = string | readonly string[];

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
  readonly headers: Map<string, HeaderValue>;
  body: Body;
}

const NO_BODY: Body = { kind: "none" };

/** These describe the connection that a Response came over, not ours. */
const CONNECTION_HEADERS = ["connection", "keep-alive", "te", "transfer-encoding", "upgrade"];

export function allowsBody(status: number | undefined): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

/** The later value of a header replaces the earlier, unless the earlier must not be lost. */
export function joinHeader(
  name: string,
  earlier: HeaderValue | number | undefined,
  later: HeaderValue,
): HeaderValue {
  const isList = name === "set-cookie" || name === "vary";
  return isList && earlier !== undefined ? [earlier, later].flat().map(String) : later;
}

function typed(type: string, body: Body): Message {
  const headers = new Map([
    ["content-type", type],
    ["x-content-type-options", "nosniff"],
  ]);
  return { status: undefined, headers, body };
}

async function fromResponse(response: Response, request: AbortController): Promise<Message> {
  const headers: Message["headers"] = new Map(response.headers);
  if (headers.has("set-cookie")) headers.set("set-cookie", response.headers.getSetCookie());
  for (const name of CONNECTION_HEADERS) headers.delete(name);
  if (response.bodyUsed) throw new TypeError("endpoint: the Response's body was already read");
  const chunks = response.body && openChunks(response.body, request);
  if (await isDecoded(response, chunks)) {
    headers.delete("content-encoding");
    headers.delete("content-length");
  }
  return { status: response.status, headers, body: chunks ? { kind: "stream", chunks } : NO_BODY };
}

/** Waits for the first item, so that a source which fails at once still gets an error's status. */
async function fromStream(source: Source<unknown>, request: AbortController): Promise<Message> {
  const chunks = openChunks(source, request);
  return typed((await chunks.peek()).type, { kind: "stream", chunks });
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
  // `instanceof` will not do: Hono's server for Node replaces the global `Response`, for one.
  switch (tagOf(value)) {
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
  return typed("application/json; charset=utf-8", { kind: "json", value });
}

/** Works out the response for what a step gave. A stream in it is open until `request` aborts. */
export async function messageOf(
  value: unknown,
  methodOf: () => string | undefined,
  request: AbortController,
): Promise<Message> {
  const message = await fromValue(isReply(value) ? value.body : value, request);
  if (isReply(value)) {
    message.status = value.status;
    for (const [name, text] of Object.entries(value.headers)) {
      const key = name.toLowerCase();
      const own = Array.isArray(text) ? text : String(text);
      message.headers.set(key, joinHeader(key, message.headers.get(key), own));
    }
  }
  if (message.body.kind === "stream" && (methodOf() === "HEAD" || !allowsBody(message.status))) {
    // Nobody would read it, and it may have no end.
    request.abort(new DOMException("The response has no body", "AbortError"));
    message.status ??= 200;
    message.body = NO_BODY;
  }
  return message;
}
