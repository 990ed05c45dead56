import { type Operation, toStep } from "../../internal/operation.js";
import { checkLens, type Lens, type UnknownLens } from "./lens.js";

const operation: Operation = {
  name: "Lens.withDefault",
  run(lens: UnknownLens, fallback: unknown): UnknownLens {
    checkLens("Lens.withDefault", lens);
    return {
      get: (whole) => lens.get(whole) ?? fallback,
      set: (whole, part) => lens.set(whole, part),
    };
  },
};

/**
 * Makes a lens that reads `fallback` in place of `null` or `undefined`. This lets {@link modify}
 * and {@link compose} create a missing part. The default applies only to the last key, so give each
 * optional level its own default.
 *
 * @throws TypeError if `lens` is not a lens.
 * @example
 * ```ts
 * type Page = { visits?: number };
 * const visits = Lens.withDefault(Lens.path<Page>()("visits"), 0);
 *
 * Lens.modify({}, visits, (n) => n + 1); // => { visits: 1 }
 * ```
 */
export function withDefault<Whole, Part>(
  lens: Lens<Whole, Part, undefined>,
  fallback: NoInfer<NonNullable<Part>>,
): Lens<Whole, NonNullable<Part>>;
export function withDefault<Whole, Part, Fallback extends NonNullable<Part>>(
  fallback: Fallback,
): (lens: Lens<Whole, Part, undefined>) => Lens<Whole, NonNullable<Part>>;
export function withDefault(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  return operation.run(a, b);
}
