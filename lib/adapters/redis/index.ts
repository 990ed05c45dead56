export { RedisUnavailableError } from "./errors.js";
export {
  type SharedRateLimit,
  type SharedRateLimitOptions,
  sharedRateLimit,
} from "./shared-rate-limit.js";
