import { linter } from "@codemirror/lint";
import { type Extension, StateEffect } from "@codemirror/state";
import { activateHover, closeHoverTooltips, hoverTooltip, keymap } from "@codemirror/view";
import type { Ask } from "../language/client.js";
import { card } from "./card.js";
import { completion } from "./completion.js";

const checkAgain = StateEffect.define();

/** Errors, completion and types on hover. `retry` is a button, shown when a check has failed. */
export function assistance(ask: Ask, report: HTMLElement, retry: HTMLElement): Extension {
  const errors = linter(
    async (view) => {
      const { doc } = view.state;
      try {
        const problems = await ask("problems", doc.toString());
        const count = problems.length === 1 ? "1 error" : `${problems.length} errors`;
        const all = problems.map(
          ({ from, message }) => `Line ${doc.lineAt(from).number}: ${message}`,
        );
        report.textContent = all.length > 0 ? `${count}. ${all.join("\n")}` : "No type errors.";
        // A long report scrolls, so the keyboard must reach it.
        report.tabIndex = all.length > 0 ? 0 : -1;
        retry.hidden = true;
        return problems.map((problem) => ({ ...problem, severity: "error" }));
      } catch (error) {
        report.textContent = `Types cannot be checked. ${(error as Error).message}`;
        retry.hidden = false;
        retry.onclick = () => {
          report.textContent = "Loading types…";
          view.dispatch({ effects: checkAgain.of(null) });
        };
        return [];
      }
    },
    {
      delay: 400,
      needsRefresh: ({ transactions }) =>
        transactions.some(({ effects }) => effects.some((effect) => effect.is(checkAgain))),
    },
  );

  const types = hoverTooltip(
    async ({ state }, at) => {
      const found = await ask("hover", state.doc.toString(), at).catch(() => undefined);
      return found
        ? { pos: found.from, end: found.to, create: () => ({ dom: card(found) }) }
        : null;
    },
    { hideOnChange: true },
  );

  const keys = keymap.of([
    {
      key: "Mod-i",
      run(view) {
        activateHover(view, view.state.selection.main.head, 1, {
          until: (change) => change.docChanged || change.selection !== undefined,
        });
        return true;
      },
    },
    {
      key: "Escape",
      run(view) {
        view.dispatch({ effects: closeHoverTooltips });
        return false;
      },
    },
  ]);
  return [errors, completion(ask), types, keys];
}
