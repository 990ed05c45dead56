import { threadId } from "node:worker_threads";
// Not from the root, all of which each new thread would have to compile.
import { TimeoutError } from "../../../lib/async/task/errors.js";
import { TaggedError } from "../../../lib/outcome/errors/tagged-error.js";
import { err, ok } from "../../../lib/outcome/result/result.js";

export class TooLarge extends TaggedError("TooLarge")<{ size: number; at: Date }> {}

export const version = 1;
export const add = (a: number, b = 1) => a + b;
export const echo = (value: unknown) => value;
export const whichThread = async () => threadId;
export const asTask = (n: number) => async () => ok(n);
export const unsendable = () => ({ callback() {} });

export const late = () => err(new TimeoutError({ ms: 5 }));

export function halve(size: number) {
  return size > 10 ? err(new TooLarge({ size, at: new Date(0) })) : ok(size / 2);
}

export function crash(withCallback: boolean): number {
  throw Object.assign(new RangeError("bug"), { code: "E_BUG" }, withCallback && { retry() {} });
}

export function die(how: "exit" | "uncaught" | "memory"): Promise<number> {
  if (how === "exit") process.exit(3);
  for (const hoard = []; how === "memory"; ) hoard.push(new Array(100_000).fill(1));
  return new Promise(() => leaveBomb());
}

export function leaveBomb() {
  setTimeout(() => {
    throw new Error("late");
  }, 20);
}

/** Counts itself in at cell 0, blocks until cell 1 is set, and marks cell 2 on its way out. */
export function hold(cells: Int32Array) {
  try {
    Atomics.add(cells, 0, 1);
    Atomics.wait(cells, 1, 0);
    return threadId;
  } finally {
    Atomics.store(cells, 2, 1);
  }
}
