import type { MeasureOptions } from "../measure/measure.js";
import type { Engine } from "../report/names.js";
import type { Measurement } from "../result.js";

/** An engine, and the program that holds it. */
export interface Runtime {
  readonly engine: Engine;
  readonly program: string;
}

/** A runtime that is ready to measure the cases of one bundled folder. */
export interface Session {
  /** Its name and version, as the program itself gives them. */
  readonly label: string;
  measure(module: string, options: Omit<MeasureOptions, "spawn">): Promise<Measurement>;
  close(): Promise<void>;
}

/** A runtime's program is another one than it should be, or does not start. */
export class StartError extends Error {}

export function isBrowser(engine: Engine): boolean {
  return engine === "chromium" || engine === "firefox";
}
