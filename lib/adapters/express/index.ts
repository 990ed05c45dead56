export { EndpointError } from "../endpoint/errors.js";
export { type Reply, reply } from "../endpoint/reply.js";
export { type OutgoingEvent, serverSentEvents } from "../endpoint/server-sent-events.js";
export type { EndpointBuilder } from "../endpoint/types.js";
export { endpoint } from "./endpoint.js";
export type { EndpointRequest, EndpointResponse } from "./http.js";
export type { Endpoint, EndpointHandler } from "./types.js";
