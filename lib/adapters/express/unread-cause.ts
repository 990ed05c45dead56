import type { EndpointResponse } from "./http.js";

/**
 * The default error handler of Express 4 logs only the stack, and the stack must not show the cause,
 * because the handler also sends it. So the cause is logged here, unless some middleware reads it.
 */
export function logUnreadCause(error: Error, response: EndpointResponse): void {
  // Only Express 4 has `sendfile`. Express logs nothing in tests.
  if (!("sendfile" in response) || response.app?.get("env") === "test") return;
  const { cause } = error;
  let isRead = false;
  Object.defineProperty(error, "cause", {
    get() {
      isRead = true;
      return cause;
    },
  });
  const log = (): void => {
    if (!isRead) console.error(cause);
  };
  if (response.destroyed) setTimeout(log);
  else response.once("close", log);
}
