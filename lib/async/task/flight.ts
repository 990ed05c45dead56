import { onAbort } from "../../internal/abort.js";
import { runTask } from "./run.js";
import type { AnyResult, AnyTask } from "./types.js";

/** A run that several callers share. */
export interface Flight {
  readonly controller: AbortController;
  readonly result: Promise<AnyResult>;
  callers: number;
}

/**
 * Waits for the run in flight for `key`, and starts one if there is none. A caller that aborts
 * leaves at once, except the last, which aborts the run and awaits it.
 */
export function joinFlight(
  name: string,
  flights: Map<unknown, Flight>,
  key: unknown,
  makeTask: () => AnyTask,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  const flight = flights.get(key) ?? takeOff(name, flights, key, makeTask());
  flight.callers++;
  if (!signal) return flight.result;
  return new Promise((resolve, reject) => {
    const unlisten = onAbort(signal, (reason) => {
      if (--flight.callers > 0) return reject(reason);
      land(flights, key, flight);
      flight.controller.abort(reason);
    });
    flight.result.finally(unlisten).then(resolve, reject);
  });
}

function takeOff(name: string, flights: Map<unknown, Flight>, key: unknown, task: AnyTask): Flight {
  const controller = new AbortController();
  const result = runTask(name, task, controller.signal).finally(() => land(flights, key, flight));
  const flight: Flight = { controller, result, callers: 0 };
  flights.set(key, flight);
  return flight;
}

function land(flights: Map<unknown, Flight>, key: unknown, flight: Flight): void {
  if (flights.get(key) === flight) flights.delete(key);
}
