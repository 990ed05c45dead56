import { deserialize, serialize, TaggedError } from "millrace";
import { expect, it } from "vitest";
import { storableError } from "../../lib/adapters/storable-error.js";

class Socket {
  secret = "key";
}
class Failed extends TaggedError("Failed")<{ socket: Socket; status: number }> {}

const stored = (error: unknown) =>
  deserialize(serialize(storableError(error)), { classes: [Failed] });

it("keeps class, tag, message, stack, causes and the fields that can be stored", () => {
  const cause = Object.assign(new TypeError("reset"), { retry() {} });
  const error = new Failed({ socket: new Socket(), status: 502, message: "no", cause });
  const copy = stored(error) as Failed;
  expect(copy).toBeInstanceOf(Failed);
  expect({ ...copy }).toEqual({ _tag: "Failed", status: 502 });
  expect([copy.message, copy.stack, String(copy.cause)]).toEqual([
    "no",
    error.stack,
    "TypeError: reset",
  ]);
  expect(error.socket).toBeInstanceOf(Socket);
});

it("keeps the plain data of a response, without cycles and instances", () => {
  const error = new Error("Request failed");
  const response = {
    status: 402,
    data: { why: "funds" },
    request: new Socket(),
    error,
    log: [1, () => 2],
  };
  const copy = stored(Object.assign(error, { response })) as { response: unknown };
  expect(copy.response).toStrictEqual({ status: 402, data: { why: "funds" }, log: [1, undefined] });
});

it("makes plain data of an error that is no Error", () => {
  class Refusal {
    #why = "funds";
    _tag = "Refusal";
    get message() {
      return this.#why;
    }
  }
  expect(stored(new Refusal())).toEqual({ _tag: "Refusal", message: "funds" });
  expect(stored({ _tag: "Lost", socket: new Socket() })).toEqual({ _tag: "Lost" });
  expect(String(stored(() => 1))).toBe(
    "TypeError: The error was a function, which cannot be stored",
  );
});

it("keeps name and message beside a getter that throws, or a part that is just too deep", () => {
  const get = () => JSON.parse("{");
  const touchy = Object.defineProperty(new RangeError("no"), "body", { get, enumerable: true });
  let body = {};
  for (let level = 1; level < 500; level++) body = { body };
  for (const error of [touchy, Object.assign(new RangeError("no"), { body })]) {
    expect(String(stored(error))).toBe("RangeError: no");
  }
});
