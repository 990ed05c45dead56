import { fail } from "../../internal/check.js";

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

/** A symbol, so that a client's JSON which an endpoint echoes cannot pass for a reply. */
const REPLY = /* @__PURE__ */ Symbol.for("millrace.reply");

export function isReply(value: unknown): value is Reply {
  return typeof value === "object" && value !== null && Object.hasOwn(value, REPLY);
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

function checkHeader(name: string, value: unknown): void {
  if (!HEADER_NAME.test(name)) fail("reply", "a header's name", "an HTTP token", name);
  if (value === undefined || !HEADER_VALUE.test(String(value))) {
    fail("reply", `the header ${name}`, "one line of Latin-1 text", value);
  }
}

/**
 * Makes an endpoint response with a status and headers. Return it from a step or from `onErr`,
 * as it is or as the error of an `Err`. From a step of `provide`, it ends the request. Text is
 * sent as `text/plain`, unless you set a `content-type` header.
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
  for (const [name, value] of Object.entries(headers)) checkHeader(name, value);
  const made: Reply = { "~reply": true, status, body, headers: { ...headers } };
  return Object.freeze(Object.defineProperty(made, REPLY, { value: true }));
}
