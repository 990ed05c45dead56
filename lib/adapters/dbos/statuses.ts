import { noop, sleep } from "../../internal/abort.js";
import type { Sql } from "./database.js";

/** DBOS's status of a workflow, or `undefined` if there is no such workflow. */
type Status = string | undefined;

/** Follows any number of DBOS workflows with one query in each `pollMs`. */
export class Statuses {
  readonly #listeners = new Map<string, Set<(status: Status) => void>>();
  readonly #due = new Set<string>();

  constructor(readonly sql: Sql) {}

  async keepPolling(pollMs: number, closed: AbortSignal): Promise<never> {
    for (;;) {
      await sleep(pollMs, closed);
      if (this.#listeners.size > 0) await this.#poll([...this.#listeners.keys()]).catch(noop);
    }
  }

  /** Calls `listener` after each poll, until the returned function is called. */
  watch(id: string, listener: (status: Status) => void): () => void {
    const all = this.#listeners.get(id) ?? new Set();
    this.#listeners.set(id, all.add(listener));
    return () => {
      if (all.delete(listener) && all.size === 0) this.#listeners.delete(id);
    };
  }

  /** Polls this workflow now, if anybody watches it. */
  refresh(id: string): void {
    if (!this.#listeners.has(id) || this.#due.has(id) || this.#due.add(id).size > 1) return;
    setImmediate(() => {
      this.#poll([...this.#due]).catch(noop);
      this.#due.clear();
    });
  }

  /** Resolves with the first status that passes. */
  until(id: string, passes: (status: Status) => boolean): Promise<Status> {
    return new Promise((resolve) => {
      const unwatch = this.watch(id, (status) => {
        if (!passes(status)) return;
        unwatch();
        resolve(status);
      });
      this.refresh(id);
    });
  }

  async #poll(ids: string[]): Promise<void> {
    // A listener that comes during the query must not get an answer from before its time.
    const asked = ids.map((id) => [id, [...(this.#listeners.get(id) ?? [])]] as const);
    const rows = await this.sql<{ id: string; status: string }>(
      "SELECT workflow_uuid AS id, status FROM dbos.workflow_status WHERE workflow_uuid = ANY($1)",
      ids,
    );
    const statuses = new Map(rows.map(({ id, status }) => [id, status]));
    for (const [id, waiting] of asked) {
      for (const listener of waiting) {
        if (this.#listeners.get(id)?.has(listener)) listener(statuses.get(id));
      }
    }
  }
}
