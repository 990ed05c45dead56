import { checkOptionalFunction, fail, show } from "../../internal/check.js";
import { stepOf } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { Handlers, InPipe } from "../core/types.js";
import { Panic } from "./panic.js";

/** A Validation's problems have no tag. They go to the handler `invalid`. */
type Problems = readonly unknown[];

type Tagged = { readonly _tag: string } | Problems;

type TagOf<E> = E extends { readonly _tag: infer Tag extends string }
  ? Tag
  : E extends Problems
    ? "invalid"
    : never;

/** The errors that go to the handler of that name. */
type WithTag<Tag> = { readonly _tag: Tag } | (Tag extends "invalid" ? Problems : never);

type Cases<E> = {
  readonly [Tag in TagOf<E>]: (error: Extract<E, WithTag<Tag>>) => unknown;
};

/** Refuses a handler for a tag that no error has, which is most likely a typo. */
type NoOthers<H, E> =
  keyof H extends TagOf<E> ? unknown : { readonly "no such tag": Exclude<keyof H, TagOf<E>> };

type Unhandled<E, H> = Exclude<E, WithTag<keyof H>>;

type ReturnOf<Handler> = Handler extends (error: never) => infer Out ? Out : never;

/** Where a pipe says what the errors are, a wrong set of handlers must not find another overload. */
type OutsidePipe<E, H> = [E] extends [never] ? H : never;

type AnyCases = Readonly<Record<string, (error: never) => unknown>>;

/** The errors that a set of handlers takes, by its keys and its parameters' types. */
type Handled<H> = {
  [Tag in keyof H]: WithTag<Tag> & (H[Tag] extends (error: infer E) => unknown ? E : never);
}[keyof H];

function checkErrorHandlers(
  handlers: unknown,
  fallback: unknown,
): asserts handlers is Handlers<string> {
  if (typeof handlers !== "object" || !handlers)
    fail("matchError", "handlers", "an object", handlers);
  for (const tag of Object.keys(handlers)) {
    const handler = (handlers as Handlers<string>)[tag];
    if (typeof handler !== "function") fail("matchError", `handlers.${tag}`, "a function", handler);
  }
  checkOptionalFunction("matchError", "fallback", fallback);
}

function dispatch(error: unknown, handlers: Handlers<string>, fallback: unknown): unknown {
  const tag =
    (error as { _tag?: unknown } | undefined)?._tag ??
    (Array.isArray(error) ? "invalid" : undefined);
  if (typeof tag === "string" && Object.hasOwn(handlers, tag)) return handlers[tag]!(error);
  if (fallback) return (fallback as UnknownStep)(error);
  throw new Panic({ message: `matchError: no handler for the tag ${show(tag)}`, cause: error });
}

/**
 * Handles each kind of error in its own way. It calls the handler whose name is the error's `_tag`.
 * Without a fallback, a missing handler is a compile error. Only `_tag` is read, so it also works
 * on an error that went through JSON.
 *
 * The error of a Validation is an array of problems, which has no tag. Its handler is `invalid`.
 *
 * @param fallback - Gets the errors that have no handler, untagged ones included, and is typed as
 * only those.
 * @throws Panic if there is neither a handler nor a fallback, with the error as its `cause`.
 * @example
 * ```ts
 * class NotFound extends TaggedError("NotFound")<{ id: string }> {}
 * class Forbidden extends TaggedError("Forbidden") {}
 * const error = new NotFound({ id: "7" }) as NotFound | Forbidden;
 *
 * matchError(error, { NotFound: ({ id }) => `No order ${id}`, Forbidden: () => "Sign in" });
 * // => "No order 7"
 * pipe(
 *   error,
 *   matchError({ Forbidden: () => 403 }, () => 500),
 * ); // => 500
 *
 * const failure = ["too short"] as NotFound | [string, ...string[]];
 * matchError(failure, { NotFound: () => "No order", invalid: (problems) => problems.join() });
 * // => "too short"
 * ```
 */
export function matchError<E extends Tagged = never, H extends Cases<E> = Cases<E>>(
  handlers: InPipe<E, H>,
): (error: E) => ReturnOf<H[keyof H]>;
export function matchError<E extends Tagged, H extends Cases<E>>(
  error: E,
  handlers: H,
): ReturnOf<H[keyof H]>;
export function matchError<E, H extends Partial<Cases<E>>, Out>(
  error: E,
  handlers: H & Partial<Cases<E>> & NoOthers<H, E>,
  fallback: (error: Unhandled<E, H>) => Out,
): ReturnOf<H[keyof H]> | Out;
export function matchError<Out, E = never, H extends Partial<Cases<E>> = Partial<Cases<E>>>(
  handlers: InPipe<E, H & Partial<Cases<E>> & NoOthers<H, E>>,
  fallback: (error: Unhandled<E, H>) => Out,
): (error: E) => ReturnOf<H[keyof H]> | Out;
export function matchError<H extends AnyCases, E = never>(
  handlers: H,
  ...outsidePipe: [E] extends [never] ? [] : [never]
): (error: E | NoInfer<Handled<H>>) => ReturnOf<H[keyof H]>;
export function matchError<H extends AnyCases, Rest, Out, E = never>(
  handlers: OutsidePipe<E, H>,
  fallback: (error: Rest) => Out,
): (error: E | NoInfer<Handled<H> | Rest>) => ReturnOf<H[keyof H]> | Out;
export function matchError(a: unknown, b?: unknown, c?: unknown): unknown {
  if (arguments.length < 3 && (b === undefined || typeof b === "function")) {
    checkErrorHandlers(a, b);
    return stepOf(dispatch, a, b);
  }
  checkErrorHandlers(b, c);
  return dispatch(a, b, c);
}
