import { isError } from "../../../internal/realm.js";

/**
 * Rejects with `error`, after adding the functions that await this promise to its stack. V8
 * cannot find them when the error is made: our steps wake each other through callbacks, and their
 * own frames fill the ten that a stack has room for.
 */
export async function throwToCallers(error: unknown): Promise<never> {
  // Two turns, since a promise that was resolved with this one takes one turn to follow it.
  await undefined;
  await undefined;
  if (isError(error) && typeof error.stack === "string") {
    const known = error.stack.split("\n");
    const frames = new Error().stack?.match(/^ +at .*/gm)?.slice(1) ?? [];
    const callers = frames.filter((frame) => !known.includes(frame) && !frame.includes("(node:"));
    // `Reflect.set` does not throw if the error is frozen.
    if (callers.length > 0) Reflect.set(error, "stack", [...known, ...callers].join("\n"));
  }
  throw error;
}
