import { type Place, Queue } from "../../../internal/queue.js";
import type { Context } from "../types.js";
import { controllerIn } from "./lineage.js";
import type { Hold, Scope } from "./scope.js";

/**
 * The signals of a step's calls that are not over. The scope holds them as one, since joining and
 * leaving a queue is much quicker than a scope's Set.
 */
export class Signals implements Hold {
  readonly #owner: { readonly scope: Scope };
  #live: Queue<AbortController> | undefined;
  #closed: { readonly reason: unknown } | undefined;

  /** @param owner - It is asked for its scope only when the first signal is made. */
  constructor(owner: { readonly scope: Scope }) {
    this.#owner = owner;
  }

  add(): Place<AbortController> {
    if (!this.#live) {
      this.#live = new Queue();
      this.#owner.scope.hold(this);
    }
    const controller = controllerIn(this.#owner.scope);
    if (this.#closed) controller.abort(this.#closed.reason);
    return this.#live.join(controller);
  }

  remove(place: Place<AbortController>): void {
    // `close` may be walking the queue.
    if (!this.#closed) this.#live!.leave(place);
  }

  close(reason?: unknown): void {
    this.#closed = { reason };
    for (let place = this.#live?.first; place; place = place.after) place.item.abort(reason);
  }
}

/**
 * The context of one call. An AbortController can cost more than all the rest of an item's passage,
 * so it is made only for a callback that asks for its signal.
 */
export class CallContext implements Context {
  readonly index: number;
  #signals: Signals | undefined;
  #place: Place<AbortController> | undefined;
  #signal: AbortSignal | undefined;

  constructor(index: number, signals: Signals) {
    this.index = index;
    this.#signals = signals;
  }

  get signal(): AbortSignal {
    if (!this.#signal) {
      this.#place = this.#signals?.add();
      this.#signal = (this.#place?.item ?? new AbortController()).signal;
    }
    return this.#signal;
  }

  /**
   * The call is over: its signal will never abort. Returns that signal, if the call asked for one.
   * Static, to keep it out of the callback's sight.
   */
  static release(context: CallContext): AbortSignal | undefined {
    if (context.#place) context.#signals?.remove(context.#place);
    context.#signals = undefined;
    return context.#signal;
  }
}
