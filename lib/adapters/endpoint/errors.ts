import { LibraryError } from "../../outcome/errors/library-error.js";

/**
 * Wraps an `Err` that an endpoint did not handle, for the server's error handler. The original
 * error is the `cause`.
 *
 * Some servers send an error's message and stack to the client, or use its `status` and `headers`.
 * This wrapper exposes none of those from the original error, so the client sees a plain 500.
 *
 * @example
 * ```ts
 * import { EndpointError } from "millrace/express";
 *
 * const error = new EndpointError({ cause: new Error("password rejected for db-7") });
 * error.stack; // => "EndpointError: Internal Server Error"
 * JSON.stringify(error).includes("db-7"); // => false
 * ```
 */
export class EndpointError extends /* @__PURE__ */ LibraryError("EndpointError") {
  constructor({ cause }: { readonly cause: unknown }) {
    super({ cause, message: "Internal Server Error" });
    this.stack = `${this.name}: ${this.message}`;
  }

  /** Leaves out the cause, since error middleware often answers with `response.json(error)`. */
  override toJSON() {
    return { _tag: this._tag, message: this.message };
  }
}
