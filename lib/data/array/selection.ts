import type { Compare } from "./order-rules.js";

function swap(indices: number[], i: number, j: number): void {
  const index = indices[i]!;
  indices[i] = indices[j]!;
  indices[j] = index;
}

/** Moves what comes before the index at `high` in front of it, and gives its new place. */
function partition(indices: number[], low: number, high: number, compare: Compare): number {
  const pivot = indices[high]!;
  let place = low;
  for (let i = low; i < high; i++) if (compare(indices[i]!, pivot) < 0) swap(indices, i, place++);
  swap(indices, place, high);
  return place;
}

/** The index below `size` that would stand at `target` if they were sorted (quickselect). */
export function indexAtRank(size: number, target: number, compare: Compare): number {
  const indices = new Array<number>(size);
  for (let i = 0; i < size; i++) indices[i] = i;
  // The last index as the pivot settles ties as Remeda does, but takes quadratic time on sorted or
  // equal items. Past this many comparisons, random pivots and an order without ties keep it linear.
  let allowance = 8 * size + 5000;
  const untied: Compare = (i, j) => compare(i, j) || i - j;
  let low = 0;
  let high = size - 1;
  while (low < high) {
    allowance -= high - low;
    if (allowance < 0) swap(indices, low + Math.floor(Math.random() * (high - low + 1)), high);
    const place = partition(indices, low, high, allowance < 0 ? untied : compare);
    if (place <= target) low = place + 1;
    if (place >= target) high = place - 1;
  }
  return indices[target]!;
}
