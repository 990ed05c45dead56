// Runs in the browser. An example's types are fetched when the reader first reaches for it.
import type { TypedName } from "./files.js";

const KEYS_HINT = "Press → or ← to see the type of each name.";
const GAP = 8;

const tooltip = Object.assign(document.createElement("div"), { id: "type-tooltip", hidden: true });
const loading = new WeakMap<Element, Promise<void>>();
let described: HTMLElement | undefined;

function show(target: HTMLElement | undefined, text = target?.dataset.type): void {
  described?.removeAttribute("aria-describedby");
  described = target;
  tooltip.hidden = !target || !text;
  if (!target || !text) return;
  target.setAttribute("aria-describedby", tooltip.id);
  tooltip.textContent = text;
  tooltip.style.left = "0";
  const { left, top, bottom } = target.getBoundingClientRect();
  const { width, height } = tooltip.getBoundingClientRect();
  const rightmost = document.documentElement.clientWidth - width - GAP;
  const isAbove = bottom + height > innerHeight && top > height;
  tooltip.style.left = `${scrollX + Math.max(GAP, Math.min(left, rightmost))}px`;
  tooltip.style.top = `${scrollY + (isAbove ? top - height : bottom)}px`;
}

/** Puts an element around each name. */
function markNames(block: HTMLElement, names: readonly TypedName[]): void {
  const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  const texts: { node: Node; offset: number }[] = [];
  for (let offset = 0; walker.nextNode(); offset += walker.currentNode.nodeValue!.length) {
    texts.push({ node: walker.currentNode, offset });
  }
  // From the end, so that the offsets of the earlier names stay true.
  for (const [start, length, type] of names.toReversed()) {
    const { node, offset } = texts.findLast((text) => text.offset <= start)!;
    const range = new Range();
    range.setStart(node, start - offset);
    range.setEnd(node, Math.min(start - offset + length, node.nodeValue!.length));
    const name = document.createElement("span");
    name.dataset.type = type;
    range.surroundContents(name);
  }
}

/** The example around an element, once its names are marked. */
async function exampleAround(target: EventTarget | null): Promise<HTMLElement | undefined> {
  const block = (target as Element).closest?.<HTMLElement>("[data-types]");
  if (!block) return undefined;
  if (!loading.has(block)) {
    const marked = fetch(block.dataset.types!)
      .then((response) => response.json())
      .then(
        (names) => markNames(block, names),
        // The example is still readable, and the next move tries again.
        () => void loading.delete(block),
      );
    loading.set(block, marked);
  }
  await loading.get(block);
  return block;
}

let latest: PointerEvent | undefined;

async function point(event: PointerEvent): Promise<void> {
  // A finger that moves is scrolling, and a mouse with a button down is selecting.
  if (event.buttons) return;
  latest = event;
  await exampleAround(event.target);
  const element = document.elementFromPoint(event.clientX, event.clientY);
  if (latest !== event || element === tooltip) return;
  show(element?.closest<HTMLElement>("[data-types] [data-type]") ?? undefined);
}

async function press(event: KeyboardEvent): Promise<void> {
  if (event.key === "Escape") return show(undefined);
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (!step || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
  const block = await exampleAround(event.target);
  const names = [...(block?.querySelectorAll<HTMLElement>("[data-type]") ?? [])];
  const index = names.indexOf(document.activeElement as HTMLElement);
  const next = names.at(index < 0 ? Math.min(step, 0) : (index + step) % names.length);
  if (!next) return;
  // Only the arrow keys stop at a name, so that Tab still leaves the example in one press.
  next.tabIndex = -1;
  next.focus();
}

export function showTypes(): void {
  tooltip.role = "tooltip";
  document.body.append(tooltip);
  document.addEventListener("pointermove", point);
  document.addEventListener("pointerup", point);
  document.addEventListener("keydown", press);
  document.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    if (target.matches("[data-types]:focus-visible")) show(target, KEYS_HINT);
    else show(target.matches("[data-types] [data-type]") ? target : undefined);
  });
}
