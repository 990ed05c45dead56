import { createHash } from "node:crypto";

/** The SHA-256 of each guide that a release has installed. */
const RELEASED_GUIDES = [
  "b3c2b7498fca78dc460e92a2e939070bae82e5a370a5f0587de43478464ae3ca",
  "4d361491d2fe311017bdff2b55f40d01417503b3a73b076be376c36235ce3a23",
];

/** Git and editors on Windows change line ends and add a byte order mark. Neither is an edit. */
function normalise(text: string): string {
  return text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
}

/** Compares a copy with this version's guide. An outdated one is as an earlier release wrote it. */
export function stateOf(copy: string, guide: string): "current" | "outdated" | "edited" {
  const text = normalise(copy);
  if (text === normalise(guide)) return "current";
  const digest = createHash("sha256").update(text).digest("hex");
  return RELEASED_GUIDES.includes(digest) ? "outdated" : "edited";
}
