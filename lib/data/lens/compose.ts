import { fail } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { checkLens, type IfNullable, type Lens, type UnknownLens } from "./lens.js";

const operation: CheckedOperation = {
  name: "Lens.compose",
  check: (name, inner) => checkLens(name, inner, "inner"),
  run(outer: UnknownLens, inner: UnknownLens): UnknownLens {
    checkLens("Lens.compose", outer, "outer");
    return {
      get(whole) {
        const middle = outer.get(whole);
        return middle === undefined || middle === null ? undefined : inner.get(middle);
      },
      set(whole, part) {
        const middle = outer.get(whole);
        if (middle === undefined || middle === null) {
          if (part === undefined) return whole;
          fail("Lens.set", "the part that the outer lens reads", "present", middle);
        }
        const changed = inner.set(middle, part);
        return Object.is(changed, middle) ? whole : outer.set(whole, changed);
      },
    };
  },
};

/**
 * Joins two lenses into one that applies `outer` first and then `inner`. If `outer` finds `null` or
 * `undefined`, reading gives `undefined` and writing throws a TypeError.
 *
 * @throws TypeError if an argument is not a lens.
 * @example
 * ```ts
 * type Address = { city: string };
 * type Order = { shipTo: Address };
 * const shipTo = Lens.path<Order>()("shipTo");
 * const city = Lens.path<Address>()("city");
 *
 * Lens.get({ shipTo: { city: "Oslo" } }, Lens.compose(shipTo, city)); // => "Oslo"
 * ```
 */
export function compose<
  Whole,
  Middle,
  Part,
  OuterMissing extends undefined = never,
  InnerMissing extends undefined = never,
>(
  outer: Lens<Whole, Middle, OuterMissing>,
  inner: Lens<NoInfer<NonNullable<Middle>>, Part, InnerMissing>,
): Lens<Whole, Part, OuterMissing | InnerMissing | IfNullable<Middle>>;
export function compose<Inner, Part, InnerMissing extends undefined = never>(
  inner: Lens<Inner, Part, InnerMissing>,
): <Whole, Middle extends Inner | null | undefined, OuterMissing extends undefined = never>(
  outer: Lens<Whole, Middle, OuterMissing>,
) => Lens<Whole, Part, OuterMissing | InnerMissing | IfNullable<Middle>>;
export function compose(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("Lens.compose", b);
  return operation.run(a, b);
}
