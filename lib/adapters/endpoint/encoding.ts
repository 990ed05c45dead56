import type { Chunks } from "./chunks.js";

const ALWAYS_DECODED = /^(gzip|x-gzip|deflate|br)$/;
const ZSTD_START = [0x28, 0xb5, 0x2f, 0xfd];

/**
 * Whether `fetch` has decompressed a body, although the headers still name its encoding. `fetch`
 * decodes a body only if it knows every encoding in the list.
 */
export async function isDecoded(response: Response, chunks: Chunks | null): Promise<boolean> {
  // Only a Response from `fetch` has a URL.
  const header = response.url && response.headers.get("content-encoding");
  if (!header) return false;
  const codings = header.toLowerCase().split(/\s*,\s*/);
  if (codings.every((coding) => ALWAYS_DECODED.test(coding))) return true;
  if (codings.at(-1) !== "zstd") return false;
  // Only newer runtimes know zstd, and none says so. The first bytes do.
  const start = (await chunks?.peek())?.bytes?.subarray(0, ZSTD_START.length);
  return !start?.every((byte, i) => byte === ZSTD_START[i]);
}
