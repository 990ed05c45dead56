// `fetch` rejects in the same way for a dead network, a mistake in the request and a bad redirect.
// These functions tell the three apart, and keep passwords and queries out of the messages.
import { NetworkError, type Target } from "./errors.js";

/** How runtimes report a mistake that the constructor of `Request` does not find again. */
const MISTAKE = /disturbed|UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT_LENGTH_MISMATCH)/;

/** How they report a redirect that cannot be followed. A browser does not say. */
const BAD_REDIRECT = /redirect|URL scheme must be|Invalid URL|cross origin not allowed/i;

/** How they report a certificate that is not trusted, or a server that does not speak TLS. */
const BAD_TLS =
  /\bCERT_|_CERT(\b|_)|UNABLE_TO_(VERIFY|GET)_|ERR_SSL_WRONG_VERSION|invalid peer certificate/;

/** How they report that no connection was made. A browser does not say. */
const NO_CONNECTION =
  /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|CONNECT_TIMEOUT|connect E[A-Z]+|ConnectionRefused|\(Connect\)/;

const CREDENTIALS = /\/\/[^\s/]*@/g;
const QUERY = /(:\/\/[^\s?]*)\?[^\s"]+/g;

/** The texts of an exception and its cause, where Node puts the reason. `path` is Bun's URL. */
function reasonsOf(thrown: unknown): string {
  const errors = [Object(thrown), Object(Object(thrown).cause)];
  return errors
    .flatMap(({ message, code, path }) => [message, code, path])
    .filter((text) => typeof text === "string")
    .join(": ");
}

/** A word in a URL, as in `?redirect_uri=`, must not pass for a reason. */
function matches(pattern: RegExp, thrown: unknown): boolean {
  return pattern.test(reasonsOf(thrown).replace(/\w+:\/\/\S+/g, ""));
}

/** The error for what `fetch`, or the reader of a response's body, rejected with. */
export function networkError(thrown: unknown, target?: Target): NetworkError {
  const reasons = reasonsOf(thrown);
  const safe = reasons.replace(CREDENTIALS, "//***@").replace(QUERY, "$1?…");
  const cause = safe === reasons ? thrown : new TypeError(safe);
  const retryable = !matches(BAD_REDIRECT, thrown) && !matches(BAD_TLS, thrown);
  return new NetworkError({ cause, retryable, ...target });
}

/** Whether `fetch` failed before it had a connection to the server of `url`. */
export function neverConnected(thrown: unknown, url: string): boolean {
  if (!matches(NO_CONNECTION, thrown)) return false;
  // If another server refused, this one has answered with a redirect.
  const { cause } = Object(thrown);
  const { hostname, port } = Object(Object(cause).errors?.[0] ?? cause);
  const wanted = new URL(url);
  const wantedPort = Number(wanted.port) || (wanted.protocol === "https:" ? 443 : 80);
  return (hostname ?? wanted.hostname) === wanted.hostname && (port ?? wantedPort) === wantedPort;
}

/**
 * Throws if `fetch` rejected because of the request itself. The runtime's exception is not kept as
 * a cause, since it quotes URLs and headers whole.
 */
export function throwIfUnsendable(
  name: string,
  input: string | URL | Request,
  init: RequestInit,
  thrown: unknown,
): void {
  const { url, method } = input instanceof Request ? input : { url: String(input), method: "GET" };
  const mistake = findMistake(url, { method, ...init, signal: null }, thrown);
  if (!mistake) return;
  const safeUrl = url.replace(/^(\w+:\/\/)?.*@/s, "$1***@").replace(/\?.*/s, "?…");
  const safe = mistake.split(url).join(safeUrl).replace(CREDENTIALS, "//***@");
  throw new TypeError(`${name}: the request cannot be sent: ${safe}`);
}

function findMistake(url: string, init: RequestInit, thrown: unknown): string | undefined {
  try {
    new Headers(init.headers);
  } catch {
    return "a header has an invalid name or value";
  }
  try {
    if (!/^https?:/.test(new Request(url, init).url)) return `fetch cannot load the URL ${url}`;
  } catch (invalid) {
    return (invalid as Error).message;
  }
  return matches(MISTAKE, thrown) ? reasonsOf(thrown) : undefined;
}
