import { isShallowEqual } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "isShallowEqual",
  sizes: [10, 1_000],
  input: (size) => ({ a: record(size), b: record(size) }),
  millrace: ({ a, b }) => isShallowEqual(a, b),
  native: ({ a, b }) => {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]))
    );
  },
  loop: ({ a, b }) => {
    let count = 0;
    for (const key in a) {
      const value = b[key];
      if (!Object.is(a[key], value) || (value === undefined && !(key in b))) return false;
      count++;
    }
    return count === Object.keys(b).length;
  },
  peers: {
    remeda: ({ a, b }) => R.isShallowEqual(a, b),
  },
  note: "V8 runs the `for…in` loop very fast when both objects have the same keys in the same order. Millrace looks each key up, because that loop can become several times slower once it has met other objects.",
});
