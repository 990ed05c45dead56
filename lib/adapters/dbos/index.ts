export { durable } from "./durable.js";
export type { Durable, DurableInspection, DurableOptions, DurableRun } from "./types.js";
