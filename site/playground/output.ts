import type { Line } from "./sandbox/messages.js";

export interface OutputPane {
  show(line: Line): void;
  /** Adds a button below the lines. */
  offer(label: string, action: () => void): void;
}

/** The pane follows the end of the output, unless the reader has scrolled away from there. */
export function outputPane(pane: HTMLElement): OutputPane {
  let isMeasured = false;
  const add = (row: HTMLElement) => {
    // Once a frame, since measuring for each of a thousand lines would freeze the page.
    if (!isMeasured) {
      isMeasured = true;
      const isAtEnd = pane.scrollHeight - pane.scrollTop - pane.clientHeight < 8;
      requestAnimationFrame(() => {
        isMeasured = false;
        if (isAtEnd) pane.scrollTop = pane.scrollHeight;
      });
    }
    const earlier = row.id && pane.querySelector(`#${row.id}`);
    if (earlier) earlier.replaceWith(row);
    else pane.append(row);
  };
  return {
    show({ kind, text, label, id }) {
      const row = element("div", { id: id ? `output-${id}` : "" });
      row.dataset.kind = kind;
      if (label) row.append(element("small", { textContent: label }));
      row.append(element("samp", { textContent: text }));
      add(row);
    },
    offer(textContent, onclick) {
      const row = element("div", {});
      row.append(element("button", { className: "button", textContent, onclick }));
      add(row);
    },
  };
}

function element(tag: string, properties: Partial<HTMLElement>): HTMLElement {
  return Object.assign(document.createElement(tag), properties);
}
