import type { TimedCase } from "../case.js";
import type { Case } from "../harness/case.js";

/** A case of the catalog as the harness takes it, with the contenders that this engine can run. */
export function timedCaseOf(timed: TimedCase): Case {
  const { sizes, input, comparable, fresh, millrace, forms = {}, native, needs, loop } = timed;
  const found = needs?.split(".").reduce<unknown>((at, key) => Object(at)[key], globalThis);
  const lacks = found === undefined ? needs : undefined;
  const plain = { ...(!lacks && { native }), ...(loop && { loop }) };
  const contenders = { millrace, ...forms, ...plain, ...timed.peers };
  return { sizes, input, comparable, fresh, contenders, forms: Object.keys(forms), lacks };
}
