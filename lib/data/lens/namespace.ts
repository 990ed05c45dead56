import type { Lens as Type } from "./lens.js";

/**
 * Reads and updates nested data without mutating it. A lens names a place in the data once, and the
 * place may be absent. Unchanged branches keep their identity.
 *
 * @example
 * ```ts
 * type User = { address: { city: string } };
 * const city = Lens.path<User>()("address", "city");
 *
 * pipe({ address: { city: "Oslo" } }, Lens.set(city, "Rome"), Lens.get(city)); // => "Rome"
 * ```
 */
export * as Lens from "./index.js";
export type Lens<Whole, Part, Missing extends undefined = never> = Type<Whole, Part, Missing>;
