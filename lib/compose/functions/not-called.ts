import { show } from "../../internal/check.js";

/** For a step maker that was handed data: someone passed `name` where `call` belongs. */
export function failNotCalled(name: string, call: string, data: unknown): never {
  throw new TypeError(
    `${name}: was passed as a callback and got ${show(data)}; it makes a function, so write ${call}`,
  );
}
