// The reader's work is written to the browser's storage at every edit, with no delay.

/** In local storage, each draft is plain text under this prefix and the time of its last edit. */
const DRAFT = "millrace-draft:";
/** In session storage, the draft that this tab had last. Other tabs may have written newer ones. */
const TAB = "millrace-draft";
/** In session storage, the link that was in the address when its code was edited. */
const EDITED_LINK = "millrace-edited-link";
const MOST_DRAFTS = 50;

export interface Draft {
  readonly key: string;
  readonly time: number;
  readonly code: string;
}

/** Every draft, the newest first. */
export function drafts(): Draft[] {
  try {
    return Object.entries<string>(localStorage)
      .filter(([key]) => key.startsWith(DRAFT))
      .map(([key, code]) => ({ key, code, time: Number(key.slice(DRAFT.length)) }))
      .sort((a, b) => b.time - a.time);
  } catch {
    // The reader has closed the storage to this site.
    return [];
  }
}

/** The draft to go on with. */
export function lastDraft(): string | undefined {
  try {
    return sessionStorage.getItem(TAB) ?? drafts()[0]?.code;
  } catch {
    return undefined;
  }
}

/** A reload that began just before an edit brings back the address from before that edit. */
export function isAddressOutdated(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  try {
    const edited = sessionStorage.getItem(EDITED_LINK);
    sessionStorage.removeItem(EDITED_LINK);
    return navigation?.type === "reload" && edited === location.hash;
  } catch {
    return false;
  }
}

/**
 * Keeps edited code in place of the draft that it was before, and says whether that worked. Code
 * that was no draft, such as a link's, becomes a new one. So does code that replaces most of a draft
 * in one edit. So it never overwrites other work.
 */
export function keepDraft(code: string, before: string): boolean {
  const all = drafts();
  const replaced = keepsMostOf(before, code) ? [before, code] : [code];
  const others = all.filter((draft) => !replaced.includes(draft.code));
  const kept = others.slice(0, MOST_DRAFTS - 1);
  const time = Math.max(Date.now(), (all[0]?.time ?? 0) + 1);
  try {
    if (location.hash) sessionStorage.setItem(EDITED_LINK, location.hash);
    sessionStorage.setItem(TAB, code);
    if (code.trim()) localStorage.setItem(DRAFT + time, code);
  } catch {
    return false;
  }
  for (const draft of all) if (!kept.includes(draft)) localStorage.removeItem(draft.key);
  return true;
}

/** Whether an edit removed at most half of the code, or only its last character. */
function keepsMostOf(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length - start - end <= Math.max(1, before.length / 2);
}
