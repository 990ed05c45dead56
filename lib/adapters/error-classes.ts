import * as task from "../async/task/errors.js";
import * as workflow from "../async/workflow/errors.js";
import { type DeserializeOptions, deserialize } from "../outcome/errors/deserialize.js";
import { serialize } from "../outcome/errors/serialize.js";
import { RedisUnavailableError } from "./redis/errors.js";
import { WorkerDiedError } from "./worker/errors.js";

/** The options with which an error from a thread or a database is an instance of its class again. */
export function withOurErrors(given: DeserializeOptions["classes"] = []): DeserializeOptions {
  // A wrong class is refused now, and not when the first error needs it.
  deserialize(serialize(null), { classes: given });
  const ours = [
    task.CircuitOpenError,
    task.HttpError,
    task.NetworkError,
    task.PollError,
    task.QueueFullError,
    task.TimeoutError,
    workflow.LateMessageError,
    workflow.LoopLimitError,
    workflow.UndoError,
    RedisUnavailableError,
    WorkerDiedError,
  ];
  return { classes: [...given, ...ours] };
}
