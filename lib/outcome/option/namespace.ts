import type { Option as Type } from "./option.js";

/**
 * Makes and combines Options. An Option is a value that may be missing, where the reason does not
 * matter. Operators work data first and data last.
 *
 * @example
 * ```ts
 * pipe(
 *   Option.lookup({ PORT: "8080" }, "PORT"),
 *   Option.flatMap(Option.parseInt),
 *   Option.getOrElse(3000),
 * ); // => 8080
 * ```
 */
export * as Option from "./index.js";
export type Option<T> = Type<T>;
