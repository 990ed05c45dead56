import { fail } from "../../internal/check.js";
import { randomWord } from "./random-word.js";

/**
 * Returns a random bigint between `from` and `to`, inclusive. Every value is equally likely,
 * however wide the range is. It uses `crypto.getRandomValues`.
 *
 * @throws RangeError if `to` is below `from`.
 * @example
 * ```ts
 * const id = randomBigInt(1n, 2n ** 80n);
 * id >= 1n && id <= 2n ** 80n; // => true
 * ```
 */
export function randomBigInt(from: bigint, to: bigint): bigint {
  if (typeof from !== "bigint") fail("randomBigInt", "from", "a bigint", from);
  if (typeof to !== "bigint") fail("randomBigInt", "to", "a bigint", to);
  if (to < from) fail("randomBigInt", "to", `at least from (${from})`, to, RangeError);
  const span = to - from;
  const bits = span.toString(2).length;
  // A draw above the span is thrown away: folding it back would favour the low values.
  for (;;) {
    let drawn = BigInt(randomWord());
    for (let have = 32; have < bits; have += 32) drawn = (drawn << 32n) | BigInt(randomWord());
    drawn = BigInt.asUintN(bits, drawn);
    if (drawn <= span) return from + drawn;
  }
}
