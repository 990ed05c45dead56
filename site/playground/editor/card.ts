import type { Description } from "../language/service.js";

/** A name's type and summary, for a tooltip. */
export function card({ signature, summary }: Description): HTMLElement {
  const element = Object.assign(document.createElement("div"), { className: "description" });
  const code = Object.assign(document.createElement("code"), { textContent: signature });
  element.append(code, summary);
  return element;
}
