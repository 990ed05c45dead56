import { noop, onAbort } from "../../internal/abort.js";
import { descend, type Lineage, lineageOf, noteRequest } from "../../internal/lineage.js";
import { keepAlive, outliveResponse } from "../../internal/workerd.js";
import type { AnyResult } from "./types.js";

interface Caller {
  readonly resolve: (result: AnyResult) => void;
  readonly reject: (thrown: unknown) => void;
  readonly lineage: Lineage | undefined;
  unlisten: () => void;
}

/**
 * One run of work for several callers. A caller that aborts leaves at once, and nothing of it is
 * kept. The last one aborts the run instead, and awaits it.
 */
export class SharedRun {
  readonly #callers = new Set<Caller>();
  #controller: AbortController | undefined;
  #lineage: Lineage | undefined;
  #onEnd: (() => void) | undefined;

  /** Starts the work, unless every caller has left. `work` must not throw before its promise. */
  start(work: (signal: AbortSignal) => Promise<AnyResult>): void {
    const callers = this.#callers;
    if (callers.size === 0) return;
    this.#controller = new AbortController();
    this.#lineage = descend(undefined, this.#controller.signal);
    this.#lineage.parents = {
      *[Symbol.iterator]() {
        for (const { lineage } of callers) if (lineage) yield lineage;
      },
    };
    this.#onEnd = outliveResponse();
    work(this.#controller.signal).then(
      (result) => this.#answer((caller) => caller.resolve(result)),
      (thrown) => this.#answer((caller) => caller.reject(thrown)),
    );
  }

  /** @param onLeave - Told that this caller has aborted, and whether it was the last. */
  join(
    signal: AbortSignal | undefined,
    onLeave: (isLast: boolean, reason: unknown) => void,
  ): Promise<AnyResult> {
    const outcome = new Promise<AnyResult>((resolve, reject) => {
      const caller = { resolve, reject, lineage: lineageOf(signal), unlisten: noop };
      if (this.#lineage?.effects) noteRequest(caller.lineage, 1);
      this.#callers.add(caller);
      for (const wait of this.#lineage?.waits ?? []) wait.blocks(caller.lineage);
      caller.unlisten = onAbort(signal, (reason) => {
        const isLast = this.#callers.size === 1;
        onLeave(isLast, reason);
        if (isLast && this.#controller) return this.#controller.abort(reason);
        this.#callers.delete(caller);
        reject(reason);
      });
    });
    return keepAlive(outcome);
  }

  #answer(tell: (caller: Caller) => void): void {
    for (const caller of this.#callers) {
      caller.unlisten();
      tell(caller);
    }
    this.#callers.clear();
    this.#onEnd?.();
  }
}
