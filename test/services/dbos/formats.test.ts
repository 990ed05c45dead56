import { readFileSync } from "node:fs";
import { DBOS } from "@dbos-inc/dbos-sdk";
import * as millrace from "millrace";
import { durable } from "millrace/dbos";
import { describe, expect, it, onTestFinished } from "vitest";
import { newDatabase, query } from "./database.js";
import { application, tripOf } from "./formats/trip.js";

function fixtureOf(format: number): { finished: string[]; tables: Record<string, unknown[]> } {
  return JSON.parse(
    readFileSync(new URL(`formats/format-${format}.json`, import.meta.url), "utf8"),
  );
}

/** Launches today's code on a database that holds what an earlier commit left behind. */
async function upgrade(format: number, bookings?: string[], other = {}) {
  const databaseUrl = newDatabase();
  await DBOS.migrate(databaseUrl);
  for (const [table, rows] of Object.entries(fixtureOf(format).tables)) {
    const source = `json_populate_recordset(NULL::dbos.${table}, $1)`;
    await query(databaseUrl, `INSERT INTO dbos.${table} SELECT * FROM ${source}`, [
      JSON.stringify(rows),
    ]);
  }
  const calls: string[] = [];
  const { trip, Declined } = tripOf(millrace, (key) => calls.push(key), bookings);
  const app = await durable({
    ...application,
    databaseUrl,
    workflows: [trip],
    classes: [Declined],
    queues: { trips: { globalConcurrency: 1 } },
    pollMs: 50,
    ...other,
  });
  onTestFinished(() => app.shutdown());
  const reportOf = async (id: string) => (await app.find(trip, id))!.report();
  const callsOf = (id: string) =>
    calls.filter((key) => key.startsWith(`trip/${id}/`)).map((key) => key.split(`/${id}/`)[1]);
  return { app, databaseUrl, trip, Declined, calls, reportOf, callsOf };
}

const context = {
  cents: 400n,
  guests: ["Ada", "Alan"],
  day: new Date(0),
  book: {
    hotel: { hold: "book/hotel/hold", confirm: "book/hotel/confirm" },
    flight: { hold: "book/flight/hold", confirm: "book/flight/confirm" },
  },
  tickets: [0, 1].map((index) => ({
    send: { mail: { ticket: `tickets/${index}/send/mail/ticket` } },
  })),
  pay: "pay",
};

describe.each([1, 2])("runs that were stored in format %i", (format) => {
  it("finds the finished runs, and does not start their ids again", async () => {
    const { app, trip, Declined, reportOf, callsOf } = await upgrade(format);
    expect((await reportOf("ok")).context).toEqual(context);
    const failed = await reportOf("failed");
    expect([failed.status, failed.error]).toEqual(["failed", expect.any(Declined)]);
    expect(failed.steps.filter(({ undo }) => undo === "ok")).toHaveLength(7);

    const again = await app.start(trip, { cents: 1n, guests: [] }, { id: "ok" });
    expect([(await again.report()).context, callsOf("ok")]).toEqual([context, []]);
  });

  it("goes on with the pending runs, and repeats no finished step", async () => {
    const { calls, databaseUrl, reportOf, callsOf } = await upgrade(format);
    for (const id of ["mid-branch", "mid-item", "dequeued", "queued"]) {
      const report = await reportOf(id);
      expect([report.status, report.context], id).toEqual(["ok", context]);
    }
    expect(await reportOf("mid-undo")).toMatchObject({ status: "failed", undoErrors: [] });
    expect(await reportOf("queued-and-aborted")).toMatchObject({
      status: "aborted",
      error: "changed my mind",
    });

    const { finished } = fixtureOf(format);
    expect(calls.filter((key) => finished.includes(key))).toEqual([]);
    const tickets = ["tickets/0/send/mail/ticket", "tickets/1/send/mail/ticket"];
    expect(callsOf("mid-branch")).toEqual(["book/flight/confirm", ...tickets, "pay"]);
    expect(callsOf("mid-item")).toEqual([tickets[1], "pay"]);
    expect(callsOf("dequeued")).toEqual(["pay"]);
    expect([callsOf("queued").length, callsOf("queued-and-aborted")]).toEqual([7, []]);
    const undos = callsOf("mid-undo");
    expect([undos.length, undos[0], undos[5]]).toEqual([6, `${tickets[0]}#undo`, "day#undo"]);

    // The runs keep their format, so a process of that release can still read them.
    const formats = `SELECT DISTINCT substring(output FROM 'version..:([0-9]+)')::int AS format
    FROM dbos.operation_outputs WHERE output LIKE '%version%'`;
    expect(await query(databaseUrl, formats)).toEqual([{ format }]);
  });

  it("gives each branch of a pending run its own result, in whatever order they now stand", async () => {
    const { reportOf, callsOf } = await upgrade(format, ["flight", "hotel"]);
    for (const id of ["mid-branch", "mid-item"])
      expect((await reportOf(id)).context).toEqual(context);
    expect(callsOf("mid-branch")[0]).toBe("book/flight/confirm");
  });

  it("refuses to start if a branch of a pending run has another name now", async () => {
    await expect(upgrade(format, ["hotel", "train"])).rejects.toThrow(
      /began with other steps .*"flight"/,
    );
  });

  it("lists and inspects them from another version", async () => {
    const { app, trip } = await upgrade(format, undefined, { version: "travel-2" });
    const idsOf = async (filter: object) =>
      (await millrace.Stream.toArray(app.list(filter))).map(({ id }) => id);
    expect(await idsOf({ status: "ok" })).toEqual(["ok"]);
    expect(await idsOf({ status: "failed" })).toEqual(["failed"]);
    const { steps, stranded } = await (await app.find(trip, "mid-branch"))!.inspect();
    const running = steps.filter(({ status }) => status === "running");
    expect([stranded, running.at(-1)!.path]).toEqual([true, ["book", "flight", "confirm"]]);
  });

  it("does not give another application those runs", async () => {
    const { app, trip } = await upgrade(format, undefined, {
      name: "other",
      version: "other-1",
      queues: {},
    });
    expect(await app.find(trip, "ok")).toBeUndefined();
    const run = await app.start(trip, { cents: 1n, guests: [] }, { id: "ok" });
    expect((await run.report()).context.cents).toBe(1n);
  });
});
