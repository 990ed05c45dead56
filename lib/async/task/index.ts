export type { Cancellable } from "../../internal/abort.js";
export { all, allSettled, validate } from "./all.js";
export { type BatchOptions, batch } from "./batch.js";
export { type Cache, type CacheOptions, cache } from "./cache.js";
export type { CircuitSettings, CircuitState } from "./circuit.js";
export {
  type CircuitBreaker,
  type CircuitBreakerOptions,
  circuitBreaker,
} from "./circuit-breaker.js";
export { delay } from "./delay.js";
export { fallback } from "./fallback.js";
export { fetchTask as fetch } from "./fetch.js";
export { filter } from "./filter.js";
export { andFinally as finally, type Exit, withResource } from "./finally.js";
export { flatMap, recover } from "./flat-map.js";
export { from, sequence } from "./from.js";
export { fromCallback } from "./from-callback.js";
export { type Bind, gen } from "./gen.js";
export type { GroupOptions } from "./group.js";
export { type HedgeOptions, hedge } from "./hedge.js";
export type { Key } from "./key.js";
export { latest } from "./latest.js";
export { type Limit, limit } from "./limit.js";
export { map, mapError } from "./map.js";
export { mapBoth } from "./map-both.js";
export { match } from "./match.js";
export { errTask as err, okTask as ok } from "./ok.js";
export { type PerKey, perKey } from "./per-key.js";
export { queue } from "./queue.js";
export type { Job, JobOptions, Queue, QueueEvent, QueueOptions } from "./queue-types.js";
export { firstOk, race } from "./race.js";
export { type RateLimit, type RateLimitOptions, rateLimit } from "./rate-limit.js";
export { iterate, type PollOptions, poll, type RepeatOptions, repeat } from "./repeat.js";
export type { FetchOptions } from "./request.js";
export { type RetryOptions, retry } from "./retry.js";
export { share } from "./share.js";
export { type Handle, start } from "./start.js";
export { tap, tapError } from "./tap.js";
export type { Task } from "./task.js";
export { type TimeoutOptions, timeout } from "./timeout.js";
export { traverse } from "./traverse.js";
export { attempt as try } from "./try.js";
export type { Failing, Operator, Policy, ResultOf } from "./types.js";
