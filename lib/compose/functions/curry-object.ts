import { checkFunction, checkObject, fail } from "../../internal/check.js";

type RequiredKeys<T> = keyof {
  [K in keyof T as Record<never, never> extends Pick<T, K> ? never : K]: unknown;
};

/**
 * The function that {@link curryObject} returns. It takes some of `Params`. It returns `Out` when
 * no key is `Missing` any more.
 *
 * @example
 * ```ts
 * type Address = { host: string; port: number };
 * const url = curryObject(({ host, port }: Address) => `${host}:${port}`, ["host", "port"]);
 * const local: CurriedObject<Address, string, "port"> = url({ host: "localhost" });
 * local({ port: 80 }); // => "localhost:80"
 * ```
 */
export type CurriedObject<Params, Out, Missing extends keyof Params> = <
  Given extends Partial<Params>,
>(
  given: Given & Record<Exclude<keyof Given, keyof Params>, never>,
) => [Missing] extends [RequiredKeys<Given>]
  ? Out
  :
      | CurriedObject<Params, Out, Exclude<Missing, RequiredKeys<Given>>>
      | ([Missing] extends [keyof Given] ? Out : never);

type Complete<Params, Listed> = [RequiredKeys<Params>] extends [Listed]
  ? unknown
  : { "must also list": Exclude<RequiredKeys<Params>, Listed> };

/**
 * Lets you pass a function's object argument in several parts. The function is called when all
 * required keys have been given. A later part overrides an earlier one. Each partly applied
 * function can be reused.
 *
 * @param required - The keys to wait for. Leaving out one that `fn` needs is a compile error.
 * @throws TypeError if `required` is not an array, or a part is not an object.
 * @example
 * ```ts
 * const url = curryObject(
 *   (to: { host: string; path: string; port?: number }) => `${to.host}:${to.port ?? 443}${to.path}`,
 *   ["host", "path"],
 * );
 * const shop = url({ host: "shop.example" });
 * shop({ path: "/cart" }); // => "shop.example:443/cart"
 * shop({ port: 8080 })({ path: "/" }); // => "shop.example:8080/"
 * ```
 */
export function curryObject<Params extends object, Out, const Key extends keyof Params = never>(
  fn: (params: Params) => Out,
  required: readonly Key[] & Complete<Params, Key>,
): CurriedObject<Params, Out, Key>;
export function curryObject(
  fn: (params: object) => unknown,
  required: readonly PropertyKey[],
): unknown {
  checkFunction("curryObject", "fn", fn);
  if (!Array.isArray(required)) fail("curryObject", "required", "an array of keys", required);
  const collect = (self: unknown, taken: object, given: object): unknown => {
    checkObject("curryObject", "each part", given);
    const params = { ...taken, ...given };
    return required.every((key) => Object.hasOwn(params, key))
      ? fn.call(self, params)
      : (more: object) => collect(self, params, more);
  };
  return function (this: unknown, first: object): unknown {
    return collect(this, {}, first);
  };
}
