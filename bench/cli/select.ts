import { distance } from "fastest-levenshtein";
import type { CaseEntry } from "../catalog/catalog.js";
import { UsageError } from "../harness/command/options.js";

/**
 * The cases that a name stands for: those of a utility (`sumBy`), of a namespace (`Result`), or at
 * or below a path in `cases/` (`data/array`).
 */
export function selectCases(catalog: readonly CaseEntry[], name: string): CaseEntry[] {
  const matching = (fold: (text: string) => string): CaseEntry[] =>
    catalog.filter(
      ({ utility, id }) =>
        `${fold(utility)}.`.startsWith(`${fold(name)}.`) ||
        `${id}/`.startsWith(`${name.replace(/\/$/, "")}/`),
    );
  const exact = matching((text) => text);
  const found = exact.length > 0 ? exact : matching((text) => text.toLowerCase());
  if (found.length > 0) return found;
  throw new UsageError(`no case is named "${name}". Nearest: ${nearest(catalog, name).join(", ")}`);
}

function nearest(catalog: readonly CaseEntry[], name: string): string[] {
  const farness = (utility: string): number =>
    Math.min(
      ...[utility, utility.split(".").at(-1)!].map((part) =>
        distance(part.toLowerCase(), name.toLowerCase()),
      ),
    );
  return [...new Set(catalog.map(({ utility }) => utility))]
    .sort((a, b) => farness(a) - farness(b) || a.length - b.length)
    .slice(0, 3);
}
