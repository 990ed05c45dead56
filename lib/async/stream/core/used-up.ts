/** A second read of a source that can be read only once. No policy retries it or hides it. */
export class UsedUp extends TypeError {
  readonly retryable = false;
}

/** The first read of a source. `cause` is the error that ended it, if one did. */
export interface Claim {
  cause?: unknown;
}

const claims = /* @__PURE__ */ new WeakMap<object, Claim>();

/**
 * Takes an iterator, a Node stream or a web stream for one read. A second read would find it empty
 * or miss its first items, and succeed, so this throws instead.
 */
export function claim(name: string, source: object): Claim {
  const { readableEnded, readableDidRead } = source as Record<string, unknown>;
  const earlier = claims.get(source);
  if (earlier || (readableEnded && readableDidRead)) {
    throw new UsedUp(
      `${name}: the source can be read only once, and it has been read already. ` +
        "Make a new source for each read, with Stream.from(() => makeSource())",
      earlier,
    );
  }
  const first: Claim = {};
  claims.set(source, first);
  return first;
}
