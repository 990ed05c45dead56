import { noop, sleep } from "../../internal/abort.js";
import type { Sql } from "./database.js";

/** Gets DBOS's status of a workflow, or `undefined` if there is no such workflow. */
type Listener = (status: string | undefined) => void;

/** Follows any number of DBOS workflows with one query in each `pollMs`. */
export interface Statuses {
  /** Calls `listener` after each poll, until the returned function is called. */
  watch(id: string, listener: Listener): () => void;
  /** Polls this workflow now, if anybody watches it. */
  refresh(id: string): void;
  /** Resolves with the first status that passes. */
  until(id: string, passes: (status: string | undefined) => boolean): Promise<string | undefined>;
}

export function watchStatuses(sql: Sql, pollMs: number, closed: AbortSignal): Statuses {
  const listeners = new Map<string, Set<Listener>>();
  const due = new Set<string>();

  const poll = async (ids: string[]) => {
    // A listener that comes during the query must not get an answer from before its time.
    const asked = ids.map((id) => [id, [...(listeners.get(id) ?? [])]] as const);
    const rows = await sql<{ id: string; status: string }>(
      "SELECT workflow_uuid AS id, status FROM dbos.workflow_status WHERE workflow_uuid = ANY($1)",
      ids,
    );
    const statuses = new Map(rows.map(({ id, status }) => [id, status]));
    for (const [id, waiting] of asked) {
      for (const listener of waiting) {
        if (listeners.get(id)?.has(listener)) listener(statuses.get(id));
      }
    }
  };

  const keepPolling = async () => {
    for (;;) {
      await sleep(pollMs, closed);
      if (listeners.size > 0) await poll([...listeners.keys()]).catch(noop);
    }
  };
  keepPolling().catch(noop);

  const watch: Statuses["watch"] = (id, listener) => {
    const all = listeners.get(id) ?? new Set();
    listeners.set(id, all.add(listener));
    return () => {
      if (all.delete(listener) && all.size === 0) listeners.delete(id);
    };
  };

  const refresh = (id: string) => {
    if (!listeners.has(id) || due.has(id) || due.add(id).size > 1) return;
    setImmediate(() => {
      poll([...due]).catch(noop);
      due.clear();
    });
  };

  return {
    watch,
    refresh,
    until: (id, passes) =>
      new Promise((resolve) => {
        const unwatch = watch(id, (status) => {
          if (!passes(status)) return;
          unwatch();
          resolve(status);
        });
        refresh(id);
      }),
  };
}
