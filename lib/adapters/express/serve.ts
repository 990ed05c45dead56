import { noop } from "../../internal/abort.js";
import {
  answer,
  disconnect,
  errorForServer,
  isCausedByAbort,
  type Route,
} from "../endpoint/answer.js";
import { messageOf } from "../endpoint/message.js";
import type { EndpointRequest, EndpointResponse } from "./http.js";
import { watchOwnAnswer } from "./own-answer.js";
import { send } from "./send.js";
import type { EndpointHandler } from "./types.js";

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
      const value = await answer(route, { ...route.dependencies, request, response, signal });
      if (isOwnAnswer(value)) return;
      const message = messageOf(value, request.method, controller);
      // For a client that has left, making the message has closed any stream in it.
      if (signal.aborted) await message.catch(noop);
      else await send(response, await message, signal);
    } catch (thrown) {
      if (!isCausedByAbort(thrown, signal)) next(errorForServer(thrown));
    }
  };
}
