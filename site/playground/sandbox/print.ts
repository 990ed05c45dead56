// Values are printed as Node prints them. Node's printer looks inside some objects in ways that a
// browser does not allow, so this file teaches it those.
import { formatWithOptions, inspect } from "node-inspect-extracted";

const DEPTH = 6;
const UNKNOWN_PROMISE = "Promise { <unknown> }";

/** The promises in the text that is being made, each with the depth that is left for its value. */
let promises: [Promise<unknown>, number][] = [];

export function describeValue(value: unknown, depth = DEPTH): string {
  return inspect(value, { depth, breakLength: 64 });
}

export function describeLogged(values: unknown[]): string {
  return formatWithOptions({ depth: DEPTH, breakLength: 64 }, ...values);
}

export function describeThrown(thrown: unknown): string {
  return thrown instanceof Error ? errorParts(thrown, DEPTH).join(" ") : describeValue(thrown);
}

/** An error's name and message, and then its fields and cause if it has any. */
function errorParts(error: Error, depth: number): string[] {
  const { name, message, stack, ...fields }: Record<string, unknown> = { ...error };
  for (const key of ["cause", "errors"]) if (key in error) fields[key] = Reflect.get(error, key);
  if (fields._tag === error.name) delete fields._tag;
  const kind = error.name === "Error" ? error.constructor.name || "Error" : error.name;
  const title = error.message && error.message !== kind ? `${kind}: ${error.message}` : kind;
  return Reflect.ownKeys(fields).length > 0 ? [title, describeValue(fields, depth)] : [title];
}

/**
 * Makes a text. A promise tells its state only a microtask later, so a text with promises comes
 * with a `final` one. Asking counts as handling a rejection, so `onRejected` hears of later ones.
 */
export function withPromises(
  describe: () => string,
  onRejected: (reason: unknown) => void,
): { text: string; final: Promise<string> | undefined } {
  promises = [];
  const text = describe();
  const states = promises.map(async ([promise, depth]) => {
    const state = await stateOf(promise, onRejected);
    if (!state) return "Promise { <pending> }";
    const inner = withPromises(() => describeValue(state.value, depth), onRejected);
    return `Promise { ${state.mark}${(await inner.final) ?? inner.text} }`;
  });
  const fill = (known: string[]) =>
    text.replaceAll(UNKNOWN_PROMISE, (same) => known.shift() ?? same);
  return { text, final: states.length > 0 ? Promise.all(states).then(fill) : undefined };
}

function stateOf(
  promise: Promise<unknown>,
  onRejected: (reason: unknown) => void,
): Promise<{ mark: string; value: unknown } | undefined> {
  return new Promise((resolve) => {
    let wasPending = false;
    promise.then(
      (value) => resolve({ mark: "", value }),
      (value) => (wasPending ? onRejected(value) : resolve({ mark: "<rejected> ", value })),
    );
    // The callback of a settled promise is already in the queue, so it runs before this one.
    queueMicrotask(() => {
      wasPending = true;
      resolve(undefined);
    });
  });
}

function teach<T extends object>(prototype: T, describe: (value: T, depth: number) => string) {
  Object.defineProperty(prototype, inspect.custom, {
    writable: true,
    value(this: T, depth: number) {
      return depth < 0 ? `[${this.constructor.name}]` : describe(this, depth);
    },
  });
}

teach(Error.prototype, (error, depth) => {
  const [title, ...fields] = errorParts(error, depth);
  return [`[${title}]`, ...fields].join(" ");
});
teach(Promise.prototype, (promise, depth) => {
  promises.push([promise, depth - 1]);
  return UNKNOWN_PROMISE;
});
for (const { name, prototype } of [Headers, URLSearchParams, FormData]) {
  teach<Iterable<[string, unknown]>>(prototype, (entries, depth) => {
    const pairs = Array.from(entries, (pair) => pair.map((part) => describeValue(part, depth - 1)));
    const content = pairs.map((pair) => pair.join(" => ")).join(", ");
    return content ? `${name} { ${content} }` : `${name} {}`;
  });
}
for (const [{ name, prototype }, keys] of [
  [Request, ["method", "url", "headers"]],
  [Response, ["status", "ok", "headers"]],
  [Blob, ["size", "type"]],
  [AbortSignal, ["aborted", "reason"]],
  [AbortController, ["signal"]],
] as const) {
  teach<object>(prototype, (value, depth) => {
    const fields = Object.fromEntries(keys.map((key) => [key, Reflect.get(value, key)]));
    return `${name} ${describeValue(fields, depth)}`;
  });
}
// Reading an iterator would use it up.
teach(Object.getPrototypeOf(new Map().keys()), () => "[Map Iterator] { <items unknown> }");
teach(Object.getPrototypeOf(new Set().keys()), () => "[Set Iterator] { <items unknown> }");
