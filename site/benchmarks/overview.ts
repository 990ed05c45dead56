// The address holds each table's filter and order, so that Back and a shared link bring them back.
import { provenance } from "../../bench/harness/report/chart.js";
import { rows, type Subject } from "./rows.js";
import { attachRunner } from "./runner.js";

function parameter(name: string): string {
  return new URL(location.href).searchParams.get(name) ?? "";
}

function setParameter(name: string, value: string): void {
  const address = new URL(location.href);
  if (value) address.searchParams.set(name, value);
  else address.searchParams.delete(name);
  history.replaceState(history.state, "", address);
  shareWithEngines();
}

/** Another engine's page opens with the same filter and order. */
function shareWithEngines(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".engines a")) {
    link.search = location.search;
  }
}

/** Sorts as the address says: by a column's name, in descending order if a minus precedes it. */
function sort(results: HTMLElement): void {
  const order = parameter(results.dataset.order!);
  const sign = order.startsWith("-") ? -1 : 1;
  const headers = [...results.querySelectorAll<HTMLElement>("[data-column]")];
  const column = headers.findIndex(({ dataset }) => dataset.column === order.replace(/^-/, ""));
  if (column < 0) return;
  for (const header of headers) header.removeAttribute("aria-sort");
  headers[column]!.setAttribute("aria-sort", sign === 1 ? "ascending" : "descending");

  const body = results.querySelector("tbody")!;
  const keyOf = (row: HTMLTableRowElement) => row.cells[column]?.dataset.value;
  const compare = (a: string, b: string) =>
    column === 0 ? a.localeCompare(b, "en") : Number(a) - Number(b);
  // Rows without a figure in this column stay last, whichever way it is sorted.
  const blank = [...body.rows].filter((row) => !keyOf(row));
  const sorted = [...body.rows].filter(keyOf).sort((a, b) => sign * compare(keyOf(a)!, keyOf(b)!));
  body.append(...sorted, ...blank);
}

function enableSorting(results: HTMLElement): void {
  for (const header of results.querySelectorAll<HTMLElement>("[data-column]")) {
    header.querySelector("button")!.addEventListener("click", () => {
      const { column } = header.dataset;
      const name = results.dataset.order!;
      setParameter(name, parameter(name) === column ? `-${column}` : column!);
      sort(results);
      results.scrollTop = 0;
    });
  }
  sort(results);
}

function enableFilters(section: HTMLElement): void {
  const search = section.querySelector<HTMLInputElement>("[type=search]")!;
  const onlyLosses = section.querySelector<HTMLInputElement>("[type=checkbox]")!;
  const filter = (): void => {
    const text = search.value.trim().toLowerCase();
    const all = [...section.querySelector("tbody")!.rows];
    for (const row of all) {
      const matches = row.cells[0]!.textContent!.toLowerCase().includes(text);
      row.hidden = !matches || (onlyLosses.checked && !row.querySelector(".slower"));
    }
    const shown = all.filter((row) => !row.hidden).length;
    section.querySelector("[role=status]")!.textContent = `${shown} of ${all.length} rows`;
  };
  search.value = parameter("filter");
  onlyLosses.checked = parameter("only") === "slower";
  filter();
  section.addEventListener("input", () => {
    filter();
    setParameter("filter", search.value);
    setParameter("only", onlyLosses.checked ? "slower" : "");
  });
}

function enableRun(section: HTMLElement): void {
  const results = section.querySelector<HTMLElement>(".results")!;
  const body = results.querySelector("tbody")!;
  const source = section.querySelector(".provenance")!;
  const recorded = body.innerHTML;
  attachRunner<Subject>(section, JSON.parse(section.dataset.cases!), {
    reset() {
      body.innerHTML = recorded;
      source.textContent = "";
      sort(results);
    },
    show(result, subject) {
      const old = body.querySelectorAll(`tr[data-id="${CSS.escape(subject.id)}"]`);
      old[0]!.insertAdjacentHTML("beforebegin", String(rows(subject, result, "fresh")));
      for (const row of old) row.remove();
      source.textContent = `Marked rows. ${provenance(result, "fresh")}`;
      sort(results);
    },
  });
}

/** A browser restores the page's own scrolling after Back, but not always a table's. */
function keepPlace(results: HTMLElement): void {
  const key = `top of ${results.dataset.order}`;
  if (history.state?.[key]) results.scrollTop = history.state[key];
  results.addEventListener("click", () => {
    history.replaceState({ ...history.state, [key]: results.scrollTop }, "");
  });
}

export function enhanceOverview(): void {
  enableRun(document.getElementById("headline-results")!);
  enableFilters(document.getElementById("all-results")!);
  for (const results of document.querySelectorAll<HTMLElement>(".results")) {
    enableSorting(results);
    keepPlace(results);
  }
  shareWithEngines();
}
