// `fetch` rejects in the same way for a dead network, a mistake in the request and a bad redirect.
// These functions tell the three apart, and keep passwords out of the messages.
import { NetworkError } from "./errors.js";

/** How runtimes report a mistake that the constructor of `Request` does not find again. */
const MISTAKE = /disturbed|UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT_LENGTH_MISMATCH)/;

/** How they report a redirect that cannot be followed. A browser does not say. */
const BAD_REDIRECT = /redirect|URL scheme must be|Invalid URL|cross origin not allowed/i;

const CREDENTIALS = /\/\/[^\s/]*@/g;

/** The messages and codes of an exception and its cause, where Node puts the reason. */
function reasonsOf(thrown: unknown): string {
  const errors = [Object(thrown), Object(Object(thrown).cause)];
  return errors
    .flatMap(({ message, code }) => [message, code])
    .filter((text) => typeof text === "string")
    .join(": ");
}

/** A word in a URL, as in `?redirect_uri=`, must not pass for a reason. */
function matches(pattern: RegExp, thrown: unknown): boolean {
  return pattern.test(reasonsOf(thrown).replace(/\w+:\/\/\S+/g, ""));
}

/** The error for what `fetch`, or the reader of a response's body, rejected with. */
export function networkError(thrown: unknown): NetworkError {
  const reasons = reasonsOf(thrown);
  const safe = reasons.replace(CREDENTIALS, "//***@");
  const cause = safe === reasons ? thrown : new TypeError(safe);
  return new NetworkError({ cause, retryable: !matches(BAD_REDIRECT, thrown) });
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
