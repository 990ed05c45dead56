async function copy(button: HTMLElement): Promise<void> {
  const block = button.closest(".code")!.querySelector("pre")!;
  const text = `${block.dataset.program ?? block.textContent}\n`;
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = "Copied";
  } catch {
    // `navigator.clipboard` is closed to pages on plain HTTP, and where the reader has refused it.
    button.textContent = copyByCommand(text) ? "Copied" : "The browser refused";
  }
  setTimeout(() => {
    button.textContent = "Copy";
  }, 2000);
}

function copyByCommand(text: string): boolean {
  document.oncopy = (event) => {
    event.clipboardData!.setData("text/plain", text);
    event.preventDefault();
  };
  const isCopied = document.execCommand("copy");
  document.oncopy = null;
  return isCopied;
}

/** The build may not know the address that the site is served from. The browser does. */
function showOwnAddress(): void {
  for (const code of document.querySelectorAll("[data-own-address] code")) {
    code.textContent = code.textContent!.replace(/https?:\/\/[^/]+/, location.origin);
  }
}

function revealCurrentLink(): void {
  const sidebar = document.getElementById("starlight__sidebar");
  const link = sidebar?.querySelector('[aria-current="page"]')?.getBoundingClientRect();
  if (!sidebar || !link) return;
  const { top, bottom } = sidebar.getBoundingClientRect();
  if (link.top < top || link.bottom > bottom) sidebar.scrollTop += link.top - (top + bottom) / 2;
}

export function enhancePage(): void {
  document.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLElement && target.matches("[data-copy]")) void copy(target);
  });
  showOwnAddress();
  revealCurrentLink();
}
