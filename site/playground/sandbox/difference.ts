import { isEqual } from "es-toolkit";

export interface Difference {
  /** Such as `[3].total`. It is empty if the values differ as a whole. */
  readonly path: string;
  readonly values: [unknown, unknown];
}

/** Ends the search in values that contain themselves. */
const LONGEST_PATH = 100;

/** Where two unequal values first differ. */
export function firstDifference(a: unknown, b: unknown, path = ""): Difference {
  if (isObject(a) && isObject(b) && a.constructor === b.constructor && path.length < LONGEST_PATH) {
    const key = [...Object.keys(a), ...Object.keys(b)].find((key) => !isEqual(a[key], b[key]));
    if (key !== undefined) {
      return firstDifference(a[key], b[key], path + (/^\d+$/.test(key) ? `[${key}]` : `.${key}`));
    }
  }
  return { path, values: [a, b] };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
