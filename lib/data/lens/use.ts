import { checkFunction } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { checkLens, type Lens, type UnknownLens } from "./lens.js";

const checkFirstLens = (name: string, lens: unknown): void => checkLens(name, lens);

const getting: CheckedOperation = {
  name: "Lens.get",
  check: checkFirstLens,
  run: (whole: unknown, lens: UnknownLens): unknown => lens.get(whole),
};

const setting: CheckedOperation = {
  name: "Lens.set",
  check: checkFirstLens,
  run: (whole: unknown, lens: UnknownLens, part: unknown): unknown => lens.set(whole, part),
};

const modifying: CheckedOperation = {
  name: "Lens.modify",
  check(name, lens, callback) {
    checkLens(name, lens);
    checkFunction(name, "callback", callback);
  },
  run(whole: unknown, lens: UnknownLens, callback: (part: unknown) => unknown): unknown {
    const part = lens.get(whole);
    if (part === undefined) return whole;
    const changed = callback(part);
    return Object.is(changed, part) ? whole : lens.set(whole, changed);
  },
};

/**
 * Reads the part that a lens points at, or `undefined` if it is absent.
 *
 * @throws TypeError if `lens` is not a lens.
 * @example
 * ```ts
 * type User = { address?: { city: string } };
 * const city = Lens.path<User>()("address", "city");
 *
 * Lens.get({ address: { city: "Oslo" } }, city); // => "Oslo"
 * map([{ address: { city: "Rome" } }, {}], Lens.get(city)); // => ["Rome", undefined]
 * ```
 */
export function get<Whole, Part, Missing extends undefined = never>(
  whole: NoInfer<Whole>,
  lens: Lens<Whole, Part, Missing>,
): Part | Missing;
export function get<Whole, Part, Missing extends undefined = never>(
  lens: Lens<Whole, Part, Missing>,
): (whole: NoInfer<Whole>) => NoInfer<Part | Missing>;
export function get(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(getting, a);
  getting.check("Lens.get", b);
  return getting.run(a, b);
}

/**
 * Returns a copy of the data with a new value at the place that a lens points to. With a lens from
 * {@link path}, unchanged branches keep their identity. Such a lens returns the original data if
 * the value is the same.
 *
 * @throws TypeError if `lens` is not a lens, or if a value in the middle of its path is missing, is
 * not an object or cannot be copied.
 * @example
 * ```ts
 * const user = { address: { city: "Oslo" }, roles: ["admin"] };
 * const city = Lens.path<typeof user>()("address", "city");
 *
 * const moved = Lens.set(user, city, "Rome");
 * moved.address; // => { city: "Rome" }
 * moved.roles === user.roles; // => true
 * ```
 */
export function set<Whole, Part>(
  whole: NoInfer<Whole>,
  lens: Lens<Whole, Part, undefined>,
  part: NoInfer<Part>,
): Whole;
export function set<Whole, Part>(
  lens: Lens<Whole, Part, undefined>,
  part: NoInfer<Part>,
): (whole: NoInfer<Whole>) => NoInfer<Whole>;
export function set(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(setting, a, b);
  setting.check("Lens.set", b);
  return setting.run(a, b, c);
}

/**
 * Returns a copy of the data in which `callback` has transformed the part that a lens points to. A
 * part that is `undefined` counts as absent. In that case `callback` is not called, and the
 * original data is returned. To start from a default value instead, use {@link withDefault}.
 *
 * @throws TypeError if `lens` is not a lens or `callback` is not a function.
 * @example
 * ```ts
 * type Page = { stats?: { visits: number } };
 * const visits = Lens.path<Page>()("stats", "visits");
 * const countVisit = Lens.modify(visits, (n) => n + 1);
 *
 * countVisit({ stats: { visits: 1 } }); // => { stats: { visits: 2 } }
 * countVisit({}); // => {}
 * ```
 */
export function modify<Whole, Part>(
  whole: NoInfer<Whole>,
  lens: Lens<Whole, Part, undefined>,
  callback: (part: Exclude<Part, undefined>) => NoInfer<Part>,
): Whole;
export function modify<Whole, Part>(
  lens: Lens<Whole, Part, undefined>,
  callback: (part: Exclude<Part, undefined>) => NoInfer<Part>,
): (whole: NoInfer<Whole>) => NoInfer<Whole>;
export function modify(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(modifying, a, b);
  modifying.check("Lens.modify", b, c);
  return modifying.run(a, b, c);
}
