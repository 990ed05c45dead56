import { caseFigures } from "./case-figures.js";
import { attachRunner } from "./runner.js";

/** The pane of the reader's own result, beside those of the recorded engines. */
const FRESH = "fresh";

/** Presses one button of a group, and shows only the parts that have its value. */
function choose(panel: HTMLElement, kind: "engine" | "size", value: string): void {
  if (!panel.querySelector(`.${kind}s [value="${CSS.escape(value)}"]:not([hidden])`)) return;
  for (const part of panel.querySelectorAll<HTMLElement>(`[data-${kind}]`)) {
    part.hidden = part.dataset[kind] !== value;
  }
  for (const button of panel.querySelectorAll<HTMLButtonElement>(`.${kind}s button`)) {
    button.setAttribute("aria-pressed", String(button.value === value));
  }
}

function chosen(panel: HTMLElement, kind: "engine" | "size"): string {
  return panel.querySelector<HTMLButtonElement>(`.${kind}s [aria-pressed=true]`)?.value ?? "";
}

/** Without markup, it takes the reader's own result away. */
function setFresh(panel: HTMLElement, markup: string): void {
  panel.querySelector(`[data-engine=${FRESH}]`)!.innerHTML = markup;
  const choices = panel.querySelector<HTMLElement>(".engines")!;
  choices.querySelector<HTMLElement>(`[value=${FRESH}]`)!.hidden = !markup;
  choices.hidden = choices.querySelectorAll("button:not([hidden])").length < 2;
  if (markup) choose(panel, "engine", FRESH);
  else if (chosen(panel, "engine") === FRESH) {
    choose(panel, "engine", choices.querySelector("button")!.value);
  }
  choose(panel, "size", chosen(panel, "size"));
}

export function enhanceCases(): void {
  const panels = [...document.querySelectorAll<HTMLElement>(".benchmark")];
  const wanted = new URL(location.href).searchParams;
  for (const panel of panels) {
    for (const kind of ["engine", "size"] as const) {
      choose(panel, kind, wanted.get(kind) ?? "");
      panel.querySelector(`.${kind}s`)!.addEventListener("click", ({ target }) => {
        if (!(target instanceof HTMLButtonElement)) return;
        if (target.value === FRESH) return choose(panel, kind, FRESH);
        for (const each of panels) choose(each, kind, target.value);
        const address = new URL(location.href);
        address.searchParams.set(kind, target.value);
        history.replaceState(history.state, "", address);
      });
    }
    if (!panel.dataset.case) continue;
    attachRunner(panel, [JSON.parse(panel.dataset.case)], {
      reset: () => setFresh(panel, ""),
      show: (result) => setFresh(panel, String(caseFigures(result, "fresh"))),
    });
  }
}
