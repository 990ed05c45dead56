// Where the editor's code comes from and is kept: links, the address and drafts.
import { type Draft, drafts, isAddressOutdated, keepDraft, lastDraft } from "./drafts.js";
import type { Editor } from "./editor/editor.js";
import { codeIn, hashFor, PREFIX } from "./link.js";

const ADDRESS_DELAY_MS = 500;

export interface WorkOptions {
  readonly editor: Editor;
  /** The menu of drafts. */
  readonly menu: HTMLSelectElement;
  /** The button that starts an empty program. */
  readonly startNew: HTMLElement;
  /** Shown while the browser refuses to keep the code. */
  readonly warning: HTMLElement;
  readonly onOpen: (source: "link" | "damaged link" | "draft") => void;
}

/** Puts the code in the address. It throws if the code is too long for that. */
export async function updateAddress(editor: Editor): Promise<void> {
  const { code } = editor;
  const hash = await hashFor(code);
  if (code === editor.code) history.replaceState(null, "", hash);
}

/** Opens the address's link or the last draft, and keeps every edit from then on. */
export async function keepWork(options: WorkOptions): Promise<void> {
  const { editor, menu, startNew, warning, onOpen } = options;
  const starter = editor.code;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const fillMenu = () => {
    const saved = drafts().map((draft) => new Option(titleOf(draft), draft.code));
    menu.replaceChildren(menu.options[0]!, ...saved, new Option("The first example", starter));
    menu.value = editor.code;
    if (menu.selectedIndex < 0) menu.selectedIndex = 0;
  };
  const keep = (before: string) => {
    warning.hidden = keepDraft(editor.code, before);
    fillMenu();
    // The address must never hold older code than the draft.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    clearTimeout(timer);
    timer = setTimeout(() => updateAddress(editor).catch(() => {}), ADDRESS_DELAY_MS);
  };
  const open = (code: string | undefined, source: "link" | "draft") => {
    clearTimeout(timer);
    if (code !== undefined) editor.code = code;
    fillMenu();
    if (code !== undefined) onOpen(source);
    else if (source === "link") onOpen("damaged link");
  };
  const openLink = async () => open(await codeIn(location.hash), "link");

  editor.onEdit = keep;
  menu.onchange = () => {
    open(menu.value, "draft");
    void updateAddress(editor).catch(() => keep(editor.code));
  };
  startNew.onclick = () => {
    open("", "draft");
    keep("");
    editor.reveal();
  };
  addEventListener("storage", fillMenu);
  addEventListener("beforeunload", (event) => {
    if (!warning.hidden) event.preventDefault();
  });
  addEventListener("hashchange", ({ oldURL }) => {
    if (location.hash.startsWith(PREFIX)) void openLink().then(editor.reveal);
    else if (!location.hash) open(lastDraft() ?? starter, "draft");
    // A jump to a heading must not take the code out of the address.
    else if (oldURL.includes(PREFIX)) history.replaceState(null, "", oldURL);
  });
  open(lastDraft(), "draft");
  if (isAddressOutdated()) keep(editor.code);
  else if (location.hash.startsWith(PREFIX)) await openLink();
}

function titleOf({ time, code }: Draft): string {
  const when = new Date(time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
  const firstLine = /^(?!import\b)\S.{0,39}/m.exec(code)?.[0] ?? code.trim().slice(0, 40);
  return `Draft: ${firstLine} (${when})`;
}
