/**
 * The state of a request, as a screen shows it. It is plain data, and its `status` field tells
 * which of the four states it is in.
 *
 * @example
 * ```ts
 * const orders: RemoteData<string[], Error> = RemoteData.loading();
 * ```
 */
export type RemoteData<T, E> =
  | { readonly status: "notAsked" }
  | { readonly status: "loading" }
  | { readonly status: "failure"; readonly error: E }
  | { readonly status: "success"; readonly value: T };

/**
 * The value type of a RemoteData, or of a union of them.
 *
 * @example
 * ```ts
 * const price: RemoteData.ValueOf<RemoteData<number, string>> = 4;
 * ```
 */
export type ValueOf<R> = R extends { readonly value: infer T } ? T : never;

/**
 * The error type of a RemoteData, or of a union of them.
 *
 * @example
 * ```ts
 * const reason: RemoteData.ErrorOf<RemoteData<number, string>> = "offline";
 * ```
 */
export type ErrorOf<R> = R extends { readonly error: infer E } ? E : never;

/**
 * Makes the state of a request that has not been sent.
 *
 * @example
 * ```ts
 * RemoteData.notAsked(); // => { status: "notAsked" }
 * ```
 */
export function notAsked(): RemoteData<never, never> {
  return { status: "notAsked" };
}

/**
 * Makes the state of a request that is in progress.
 *
 * @example
 * ```ts
 * RemoteData.loading(); // => { status: "loading" }
 * ```
 */
export function loading(): RemoteData<never, never> {
  return { status: "loading" };
}

/**
 * Makes the state of a request that failed.
 *
 * @example
 * ```ts
 * RemoteData.failure("offline"); // => { status: "failure", error: "offline" }
 * ```
 */
export function failure<const E>(error: E): RemoteData<never, E> {
  return { status: "failure", error };
}

/**
 * Makes the state of a request that succeeded.
 *
 * @example
 * ```ts
 * RemoteData.success(4); // => { status: "success", value: 4 }
 * ```
 */
export function success<T>(value: T): RemoteData<T, never> {
  return { status: "success", value };
}
