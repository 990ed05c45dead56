// What the site adds to Starlight's search: exact names, the keyboard, and a field from the start.

/** A name that can be searched for. Another library's name comes with a label for its row. */
export type Name = readonly [name: string, href: string, label?: string];

const FIELD = ".pagefind-ui__search-input";

/** Users of lodash and Ramda write `_.groupBy` and `R.groupBy`, and others write `.step()`. */
export function plainQuery(query: string): string {
  return query.replace(/^(_|R|lodash)?\.|\(\)?$/g, "");
}

/**
 * The names that are spelled like the query, in any namespace: the exact spelling first, then the
 * plain names. Another library's names are listed if Millrace has none. A query such as `_.merge`
 * asks for that library's function, which may not be what Millrace means by the name.
 */
function named(all: readonly Name[], query: string): Name[] {
  const wanted = plainQuery(query);
  const library = /^(_|R)\./.exec(query.replace(/^lodash\./, "_."))?.[0];
  if (library) return all.filter(([name]) => name === library + wanted);
  const distance = (name: string): number => +(name !== wanted) + +name.includes(".");
  const found = all
    .filter(([name]) => `.${name.toLowerCase()}`.endsWith(`.${wanted.toLowerCase()}`))
    .sort(([a], [b]) => distance(a) - distance(b));
  const ours = found.filter(([, , label]) => !label);
  return ours.length > 0 ? ours : found;
}

/**
 * Lists exact matches above the full-text results. Those go by a word's stem, so they cannot tell
 * `map` from `Maps`, or `pipe` from `piped`. Returns the function that updates the list.
 */
function exactNames(search: HTMLElement, namesUrl: string): () => Promise<void> {
  const list = Object.assign(document.createElement("nav"), { className: "exact-names" });
  list.setAttribute("aria-label", "Exact matches");
  let names: Promise<Name[]> | undefined;
  return async () => {
    // Without the list, the full-text search still works.
    names ??= fetch(namesUrl)
      .then((response) => response.json())
      .catch(() => []);
    const links = named(await names, queryIn(search)).map(([name, href, label]) =>
      Object.assign(document.createElement("a"), { textContent: label ?? name, href }),
    );
    if (links.length === 0) return list.remove();
    list.replaceChildren(...links);
    search.append(list);
    search.querySelector(".pagefind-ui__drawer")?.before(list);
  };
}

function queryIn(search: HTMLElement): string {
  return search.querySelector("input")!.value.trim();
}

/** Starlight makes its field only once the browser is idle. This one takes the keys until then. */
function addEarlyField(search: HTMLElement): void {
  const early = Object.assign(document.createElement("input"), { className: "early-field" });
  early.setAttribute("aria-label", "Search");
  search.append(early);
  new MutationObserver((_changes, observer) => {
    const field = search.querySelector<HTMLInputElement>(FIELD);
    if (!field) return;
    observer.disconnect();
    early.remove();
    if (!search.closest("dialog")!.open) return;
    field.focus();
    field.value = early.value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }).observe(search, { childList: true, subtree: true });
}

/** The best result, or nothing while the results are still those of an earlier query. */
function bestResult(search: HTMLElement): HTMLElement | null {
  const exact = search.querySelector<HTMLElement>(".exact-names a");
  const message = search.querySelector(".pagefind-ui__message")?.textContent?.trim();
  if (exact || !message?.endsWith(` for ${queryIn(search)}`)) return exact;
  return search.querySelector(".pagefind-ui__result:first-child a");
}

export function enhanceSearch(namesUrl: string): void {
  const search = document.getElementById("starlight__search");
  if (!search) return;
  addEarlyField(search);
  const update = exactNames(search, namesUrl);
  search.addEventListener("input", update);
  // The Clear button empties the field a moment later, and fires no input event.
  search.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement) setTimeout(update);
  });

  // Enter may come before the results do. It then waits for them, unless the query changes.
  let entered: string | undefined;
  const follow = (): void => {
    const isWanted = entered === queryIn(search) && search.closest("dialog")!.open;
    const best = isWanted && bestResult(search);
    if (best || !isWanted) entered = undefined;
    if (best) best.click();
  };
  new MutationObserver(follow).observe(search, { childList: true, subtree: true });

  search.addEventListener("keydown", async (event) => {
    if (event.isComposing) return;
    const field = search.querySelector("input")!;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      const stops = [field, ...search.querySelectorAll<HTMLElement>("a, .pagefind-ui__button")];
      stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)!.focus();
    } else if (event.target !== field) {
      if (/^(\S|Backspace)$/.test(event.key)) field.focus();
    } else if (event.key === "Enter") {
      await update();
      entered = queryIn(search);
      follow();
    }
  });
}
