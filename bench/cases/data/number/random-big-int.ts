import { randomBigInt } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const SPAN = 2n ** 64n - 1n;

export default benchCase({
  utility: "randomBigInt",
  sizes: [100],
  input: (size) => numbers(size).map(BigInt),
  millrace: (values) => values.map((n) => randomBigInt(n, n + SPAN)),
  native: (values) => values.map((n) => n + crypto.getRandomValues(new BigUint64Array(1))[0]!),
  loop: (values) => {
    const words = crypto.getRandomValues(new BigUint64Array(values.length));
    return values.map((n, index) => n + words[index]!);
  },
  peers: {
    remeda: (values) => values.map((n) => R.randomBigInt(n, n + SPAN)),
  },
  comparable: (drawn: bigint[], values) => drawn.map((n, i) => (n - values[i]!) >> 64n),
  note: "The native code asks for random bits once for each number; Millrace and the loop fetch them in bulk. Millrace also works out on each call how many bits the range needs.",
});
