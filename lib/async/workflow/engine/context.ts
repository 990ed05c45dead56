import { setOwn } from "../../../internal/set-own.js";
import type { Values } from "../plan.js";

// Each step gets a frozen copy of the context, so the time of n steps grows with n². Where that
// would matter, the context becomes a view of layers of values, which later contexts share.

/** A sequence looks at the size of its context after every so many steps. */
export const MANY = 1000;

interface Layer {
  readonly values: ReadonlyMap<PropertyKey, unknown>;
  readonly below: Layer | undefined;
}

/** The top layer of each view, and of the view's target. */
const layers = /* @__PURE__ */ new WeakMap<object, Layer>();

function holderOf(view: object, key: PropertyKey): Layer | undefined {
  let layer = layers.get(view);
  while (layer && !layer.values.has(key)) layer = layer.below;
  return layer;
}

function fill(target: object, layer = layers.get(target)!): object {
  if (layer.below) fill(target, layer.below);
  for (const [key, value] of layer.values) setOwn(target, key, value);
  return target;
}

/** Anything but reading one value first makes the target the frozen object that it stands for. */
const whole =
  <A extends unknown[], R>(trap: (target: object, ...rest: A) => R) =>
  (target: object, ...rest: A): R => {
    if (Object.isExtensible(target)) {
      Object.freeze(fill(Object.setPrototypeOf(target, Object.prototype)));
    }
    return trap(target, ...rest);
  };

const traps = /* @__PURE__ */ ((): ProxyHandler<object> => ({
  ...Object.fromEntries(
    Object.getOwnPropertyNames(Reflect).map((name) => [name, whole(Reflect.get(Reflect, name))]),
  ),
  has: (target, key) => key in Object.prototype || holderOf(target, key) !== undefined,
  get(target, key, view) {
    const holder = holderOf(target, key);
    return holder ? holder.values.get(key) : Reflect.get(Object.prototype, key, view);
  },
}))();

/** Node prints the target of a proxy, without asking the traps. */
class Unfilled {
  [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")](): object {
    return { ...this };
  }
}

function viewOf(below: Layer | undefined, more: Values): Values {
  const own: Record<PropertyKey, unknown> = { ...more };
  let values = new Map<PropertyKey, unknown>(Reflect.ownKeys(own).map((key) => [key, own[key]]));
  // As in a binary counter, so that there are few layers and each value is seldom copied.
  for (; below && below.values.size <= values.size; below = below.below) {
    values = new Map([...below.values, ...values]);
  }
  const target = new Unfilled();
  const view = new Proxy(target, traps) as Values;
  const top = { values, below };
  layers.set(target, top).set(view, top);
  return view;
}

export function viewIfLarge(values: Values): Values {
  return layers.has(values) || Object.keys(values).length < MANY
    ? values
    : viewOf(undefined, values);
}

export function withoutView(values: Values): Values {
  const top = layers.get(values);
  return top ? (Object.freeze(fill({}, top)) as Values) : values;
}

export function frozen(values: Values): Values {
  return layers.has(values) ? values : Object.freeze({ ...values });
}

export function extend(values: Values, more: Values): Values {
  const top = layers.get(values);
  return top ? viewOf(top, more) : Object.freeze({ ...values, ...more });
}

/** As {@link extend}, but quicker for one value. */
export function withValue(values: Values, key: string, value: unknown): Values {
  if (layers.has(values)) return extend(values, { [key]: value });
  return Object.freeze({ ...values, [key]: value });
}

export function owns(values: Values, key: string): boolean {
  return layers.has(values) ? holderOf(values, key) !== undefined : Object.hasOwn(values, key);
}
