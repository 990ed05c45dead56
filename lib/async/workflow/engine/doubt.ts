/**
 * What an error says about the work that ended in it:
 * - `"unanswered"`: a request may have been carried out, but no usable answer came.
 * - `"thrown"`: the work threw midway, and the exception was turned into an `Err`.
 */
export type Doubt = "unanswered" | "thrown";

interface Failure {
  readonly _tag?: unknown;
  readonly name?: unknown;
  readonly code?: unknown;
  readonly status?: unknown;
  readonly cause?: unknown;
  readonly errors?: unknown;
}

// By tag and code, not by class, so that a parsed copy or a second copy of the library counts.
const unansweredTags: readonly unknown[] = [
  "TimeoutError",
  "NetworkError",
  "PollError",
  "WorkerDiedError",
];

/** Node's codes for a connection that broke, and those of its `fetch`. */
const unansweredCodes: readonly unknown[] = [
  "ECONNRESET",
  "ECONNABORTED",
  "EPIPE",
  "ETIMEDOUT",
  "UND_ERR_SOCKET",
  "UND_ERR_HEADERS_TIMEOUT",
  "UND_ERR_BODY_TIMEOUT",
];

function isUnanswered({ _tag, name, code, status }: Failure): boolean {
  const tag = _tag ?? name;
  if (tag === "HttpError") return Number(status) >= 500;
  return unansweredTags.includes(tag) || unansweredCodes.includes(code);
}

/** Looks at an error, its causes, and the members of a list of errors. */
export function doubtIn(error: unknown): Doubt | undefined {
  let doubt: Doubt | undefined;
  // The loop also visits what is added to the Set, and each object only once.
  const found = new Set<unknown>([error]);
  for (const each of found) {
    if (typeof each !== "object" || each === null) continue;
    try {
      const failure: Failure = each;
      if (isUnanswered(failure)) return "unanswered";
      if (failure._tag === "UnhandledException") doubt = "thrown";
      if (Array.isArray(each)) for (const member of each) found.add(member);
      else found.add(failure.cause).add(failure.errors);
    } catch {
      // A getter that throws says nothing about the work.
    }
  }
  return doubt;
}
