import type { Compare } from "./order-rules.js";

/** Puts `index` at `place` of a binary heap, or further down while a child comes after it. */
function sink(heap: number[], place: number, index: number, compare: Compare): void {
  for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1]!, heap[child]!) > 0) child++;
    if (compare(heap[child]!, index) <= 0) break;
    heap[place] = heap[child]!;
    place = child;
  }
  heap[place] = index;
}

/**
 * The `count` indices below `size` that come first, as a heap with the greatest on top. `onDrop`
 * gets each of the others once it is ruled out. `count` must be from 1 to `size`.
 */
export function firstIndices(
  size: number,
  count: number,
  compare: Compare,
  onDrop?: (index: number) => void,
): number[] {
  const heap = new Array<number>(count);
  for (let i = 0; i < count; i++) heap[i] = i;
  for (let i = (count >> 1) - 1; i >= 0; i--) sink(heap, i, heap[i]!, compare);
  for (let i = count; i < size; i++) {
    const greatest = heap[0]!;
    const enters = compare(i, greatest) < 0;
    if (enters) sink(heap, 0, i, compare);
    onDrop?.(enters ? greatest : i);
  }
  return heap;
}
