import { validateHeaderName, validateHeaderValue } from "node:http";
import { fail } from "../../internal/check.js";
import type { EndpointResponse } from "./http.js";

type Headers = Readonly<Record<string, string | number | readonly string[]>>;

/**
 * A body with its status and headers, as {@link reply} makes it.
 *
 * @example
 * ```ts
 * import { type Reply, reply } from "millrace/express";
 *
 * const notFound: Reply = reply(404, "No such order");
 * ```
 */
export interface Reply {
  readonly "~reply": true;
  readonly status: number;
  readonly body: unknown;
  readonly headers: Headers;
}

/** By identity, so that a client's JSON which an endpoint echoes cannot pass for a reply. */
const replies = /* @__PURE__ */ new WeakSet<object>();

export function isReply(value: unknown): value is Reply {
  return replies.has(value as object);
}

/**
 * Gives an {@link endpoint}'s answer a status and headers. Return it from a step or from `onErr`, or
 * make it the error of an `Err` to stop there. A `content-type` among the headers is the only way to
 * send text as anything but `text/plain`.
 *
 * @throws RangeError if `status` is not from 200 to 599. TypeError for a header that HTTP forbids,
 * such as one with a line break.
 * @example
 * ```ts
 * import { reply } from "millrace/express";
 *
 * reply(201, { id: "7" }, { location: "/orders/7" }).status; // => 201
 * reply(42); // => throws RangeError: reply: status must be a whole number from 200 to 599, got 42
 * ```
 */
export function reply(status: number, body?: unknown, headers: Headers = {}): Reply {
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    fail("reply", "status", "a whole number from 200 to 599", status, RangeError);
  }
  if (typeof headers !== "object" || !headers || Symbol.iterator in headers) {
    fail("reply", "headers", "a plain object", headers);
  }
  for (const [name, value] of Object.entries(headers)) {
    validateHeaderName(name);
    validateHeaderValue(name, value as string);
  }
  const made: Reply = Object.freeze({ "~reply": true, status, body, headers: { ...headers } });
  replies.add(made);
  return made;
}

/** The type of a body, and what Express is given for it. */
function formOf(body: unknown): { type: string; raw?: unknown } {
  if (typeof body === "string" || typeof body === "number" || typeof body === "bigint") {
    return { type: "text/plain; charset=utf-8", raw: String(body) };
  }
  if (body instanceof Uint8Array) {
    const raw = Buffer.from(body.buffer, body.byteOffset, body.byteLength);
    return { type: "application/octet-stream", raw };
  }
  if (isLostInJson(body))
    fail("endpoint", "the body", "text, bytes, an array or a plain object", body);
  return { type: "application/json; charset=utf-8" };
}

/** Whether JSON would make `{}`, or nothing, of a body. */
function isLostInJson(body: unknown): boolean {
  if (typeof body !== "object") return typeof body !== "boolean";
  if (body instanceof Promise) return true;
  if (body === null || Array.isArray(body) || "toJSON" in body) return false;
  return Symbol.iterator in body || Symbol.asyncIterator in body;
}

export function send(response: EndpointResponse, value: unknown): void {
  const { body, headers } = isReply(value) ? value : { body: value, headers: {} };
  const form = body === undefined ? undefined : formOf(body);
  if (form) {
    response.setHeader("content-type", form.type);
    response.setHeader("x-content-type-options", "nosniff");
  }
  for (const [name, text] of Object.entries<Headers[string]>(headers)) {
    response.setHeader(name, text);
  }
  if (isReply(value)) response.statusCode = value.status;
  else if (!form && response.statusCode === 200) response.statusCode = 204;

  if (!form) response.end();
  else if ("raw" in form) response.send(form.raw);
  else response.json(body);
}
