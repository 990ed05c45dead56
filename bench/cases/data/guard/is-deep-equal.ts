import * as toolkit from "es-toolkit";
import { isDeepEqual } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  }
  const keys = Object.keys(a) as (keyof typeof a)[];
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]))
  );
}

function equalByLoops(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!equalByLoops(a[i], b[i])) return false;
    return true;
  }
  let count = 0;
  for (const key in a) {
    const value: unknown = b[key as keyof object];
    if (value === undefined && !(key in b)) return false;
    if (!equalByLoops(a[key as keyof object], value)) return false;
    count++;
  }
  return count === Object.keys(b).length;
}

export default benchCase({
  utility: "isDeepEqual",
  sizes: [1, 1_000],
  input: (size) => ({ a: orders(size), b: orders(size) }),
  millrace: ({ a, b }) => isDeepEqual(a, b),
  native: ({ a, b }) => equal(a, b),
  loop: ({ a, b }) => equalByLoops(a, b),
  peers: {
    remeda: ({ a, b }) => R.isDeepEqual(a, b),
    "es-toolkit": ({ a, b }) => toolkit.isEqual(a, b),
  },
  note: "The native version and the loop handle only arrays and plain objects, without cycles.",
});
