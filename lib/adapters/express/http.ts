/**
 * The part of an Express request that an endpoint's steps can see. To see all of it, pass Express's
 * own types: `endpoint<Request, Response>()`.
 *
 * @example
 * ```ts
 * import type { EndpointRequest } from "millrace/express";
 *
 * const tokenOf = (request: EndpointRequest) => request.get("authorization");
 * ```
 */
export interface EndpointRequest {
  readonly method: string;
  readonly path: string;
  /** A wildcard's value is an array in Express 5. */
  readonly params: Readonly<Record<string, string | string[] | undefined>>;
  readonly query: Readonly<Record<string, unknown>>;
  readonly body: unknown;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  get(header: string): string | undefined;
}

/**
 * The part of an Express response that an endpoint needs.
 *
 * @example
 * ```ts
 * import type { EndpointResponse } from "millrace/express";
 *
 * const neverCache = (response: EndpointResponse) => response.setHeader("cache-control", "no-store");
 * ```
 */
export interface EndpointResponse {
  statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed: boolean;
  readonly app?: { get(setting: string): unknown };
  getHeader(name: string): string | number | readonly string[] | undefined;
  setHeader(name: string, value: string | number | readonly string[]): unknown;
  json(body: unknown): unknown;
  send(body: unknown): unknown;
  end(): unknown;
  once(event: "close", listener: () => void): unknown;
}
