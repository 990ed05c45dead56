/** One of the playground's own files did not arrive, so it makes sense to try again. */
export class LoadError extends Error {
  constructor(what: string) {
    super(`${what} did not load. Check your connection.`);
  }
}

/** The text of a file, which `what` names for the reader. */
export async function download(url: URL | string, what: string): Promise<string> {
  try {
    const response = await fetch(url);
    if (response.ok) return await response.text();
  } catch {
    // To the reader, a lost connection is the same as an error status.
  }
  throw new LoadError(what);
}
