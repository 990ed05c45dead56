import { caseFigures } from "./case-figures.js";
import { attachRunner } from "./runner.js";

/** The pane of the reader's own result, beside those of the recorded engines. */
const FRESH = "fresh";

function show(panel: HTMLElement, engine: string): void {
  if (!panel.querySelector(`.engines [value="${CSS.escape(engine)}"]:not([hidden])`)) return;
  for (const pane of panel.querySelectorAll<HTMLElement>("[data-engine]")) {
    pane.hidden = pane.dataset.engine !== engine;
  }
  for (const button of panel.querySelectorAll<HTMLButtonElement>(".engines button")) {
    button.setAttribute("aria-pressed", String(button.value === engine));
  }
}

function showFresh(panel: HTMLElement, markup: string): void {
  panel.querySelector(`[data-engine=${FRESH}]`)!.innerHTML = markup;
  const choices = panel.querySelector<HTMLElement>(".engines")!;
  choices.querySelector<HTMLElement>(`[value=${FRESH}]`)!.hidden = false;
  choices.hidden = choices.children.length < 2;
  show(panel, FRESH);
}

export function enhanceCases(): void {
  const panels = [...document.querySelectorAll<HTMLElement>(".benchmark")];
  const wanted = new URL(location.href).searchParams.get("engine");
  for (const panel of panels) {
    if (wanted) show(panel, wanted);
    panel.querySelector(".engines")!.addEventListener("click", ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      if (target.value === FRESH) return show(panel, FRESH);
      for (const each of panels) show(each, target.value);
      const address = new URL(location.href);
      address.searchParams.set("engine", target.value);
      history.replaceState(history.state, "", address);
    });
    if (!panel.dataset.case) continue;
    attachRunner(panel, [JSON.parse(panel.dataset.case)], {
      show: (result) => showFresh(panel, String(caseFigures(result, "fresh"))),
    });
  }
}
