import { noop } from "../../internal/abort.js";
import {
  answer,
  disconnect,
  errorForServer,
  isCausedByAbort,
  type Route,
} from "../endpoint/answer.js";
import { EndpointError } from "../endpoint/errors.js";
import { messageOf } from "../endpoint/message.js";
import { isReply } from "../endpoint/reply.js";
import type { EndpointRequest, EndpointResponse } from "./http.js";
import { watchOwnAnswer } from "./own-answer.js";
import { send } from "./send.js";
import type { EndpointHandler } from "./types.js";
import { logUnreadCause } from "./unread-cause.js";

/** The request's own `close` will not do: it fires as soon as the body has been read. */
function watchClient(response: EndpointResponse): AbortController {
  const controller = new AbortController();
  const closed = (): void => {
    if (!response.writableEnded) disconnect(controller);
  };
  if (response.destroyed) closed();
  else response.once("close", closed);
  return controller;
}

export function serve(route: Route): EndpointHandler<EndpointRequest, EndpointResponse> {
  return async (request, response, next) => {
    const controller = watchClient(response);
    const { signal } = controller;
    const isOwnAnswer = watchOwnAnswer(response);
    try {
      const value = await answer(route, { request, response }, signal);
      if (isReply(value) && response.headersSent && !response.writableEnded) {
        throw new Error(`endpoint: cannot reply ${value.status}, since the response has begun`);
      }
      if (isOwnAnswer(value)) return;
      const message = messageOf(value, () => request.method, controller);
      // For a client that has left, making the message has closed any stream in it.
      if (signal.aborted) await message.catch(noop);
      else await send(response, await message, signal);
    } catch (thrown) {
      if (isCausedByAbort(thrown, signal)) return;
      const error = errorForServer(thrown);
      if (error instanceof EndpointError) logUnreadCause(error, response);
      next(error);
    }
  };
}
