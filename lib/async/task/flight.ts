import { checkFunction } from "../../internal/check.js";
import { currentHome } from "./home.js";
import { runTask } from "./run.js";
import { SharedRun } from "./shared-run.js";
import type { AnyResult, AnyTask } from "./types.js";

/** The runs for one key that somebody waits for. New callers join only the `open` one. */
interface Route {
  readonly runs: Set<SharedRun>;
  open: SharedRun | undefined;
}

/** The runs in flight of a `share` or a `cache`, by key. */
export class Flights {
  readonly #name: string;
  readonly #makeTask: (input: unknown) => AnyTask;
  readonly #onValue: ((key: unknown, result: AnyResult) => void) | undefined;
  readonly #routes = new Map<unknown, Route>();
  readonly #home = currentHome();

  /** @param onValue - Gets each success, unless its run was aborted or its key was forgotten. */
  constructor(
    name: string,
    makeTask: (input: unknown) => AnyTask,
    onValue?: (key: unknown, result: AnyResult) => void,
  ) {
    this.#name = name;
    this.#makeTask = makeTask;
    this.#onValue = onValue;
  }

  /** Waits for the open run for `key`, and starts one if there is none. */
  join(key: unknown, input: unknown, signal: AbortSignal | undefined): Promise<AnyResult> {
    const route = this.#routes.get(key) ?? { runs: new Set(), open: undefined };
    const isFirst = !route.open;
    const run = route.open ?? this.#takeOff(key, input, route);
    return run.join(signal, (isLast, reason) => {
      // The run may be stuck, and callers that keep arriving would keep it alive for ever.
      const hasGivenUp = isFirst || (reason as Error | undefined)?.name === "TimeoutError";
      if (isLast) this.#land(key, route, run);
      else if (hasGivenUp && route.open === run) route.open = undefined;
    });
  }

  /** The runs for `key` go on for their callers, but get no more. */
  forget(key: unknown): void {
    this.#routes.delete(key);
  }

  forgetAll(): void {
    this.#routes.clear();
  }

  #takeOff(key: unknown, input: unknown, route: Route): SharedRun {
    const run = new SharedRun();
    route.open = run;
    route.runs.add(run);
    this.#routes.set(key, route);
    const work = async (signal: AbortSignal): Promise<AnyResult> => {
      try {
        const task = this.#makeTask(input);
        checkFunction(this.#name, "what makeTask returns", task);
        const result = await runTask(this.#name, task, signal);
        if (result.ok && this.#onValue && !signal.aborted && this.#routes.get(key) === route) {
          // An older run that ends later must not replace this value.
          this.forget(key);
          this.#onValue(key, result);
        }
        return result;
      } finally {
        this.#land(key, route, run);
      }
    };
    this.#home(() => run.start(work));
    return run;
  }

  #land(key: unknown, route: Route, run: SharedRun): void {
    route.runs.delete(run);
    if (route.open === run) route.open = undefined;
    if (route.runs.size === 0 && this.#routes.get(key) === route) this.forget(key);
  }
}
