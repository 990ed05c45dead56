import { readFileSync } from "node:fs";
import { DBOS } from "@dbos-inc/dbos-sdk";
import * as millrace from "millrace";
import { durable } from "millrace/dbos";
import { describe, expect, it, onTestFinished } from "vitest";
import { newDatabase, query } from "./database.js";
import { application, rentalOf, tripOf, visaOf } from "./formats/trip.js";

const visa = visaOf(millrace);
const rental = rentalOf(millrace, true);

function fixtureOf(name: string): { finished: string[]; tables: Record<string, unknown[]> } {
  return JSON.parse(readFileSync(new URL(`formats/${name}.json`, import.meta.url), "utf8"));
}

/** Launches today's code on a database that holds what an earlier commit left behind. */
async function upgrade(fixture: string, bookings?: string[], other = {}) {
  const databaseUrl = newDatabase();
  await DBOS.migrate(databaseUrl);
  for (const [table, rows] of Object.entries(fixtureOf(fixture).tables)) {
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
    workflows: [trip, visa, rental],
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

const fixtures = [
  ["format-1", 1],
  ["format-2", 2],
  ["release-4775a89", 2],
  ["format-3", 3],
] as const;

describe.each(fixtures)("the runs in %s", (fixture, format) => {
  it("finds the finished runs, and does not start their ids again", async () => {
    const { app, trip, Declined, reportOf, callsOf } = await upgrade(fixture);
    expect((await reportOf("ok")).context).toEqual(context);
    const failed = await reportOf("failed");
    expect([failed.status, failed.error]).toEqual(["failed", expect.any(Declined)]);
    expect(failed.steps.filter(({ undo }) => undo === "ok")).toHaveLength(7);

    const again = await app.start(trip, { cents: 1n, guests: [] }, { id: "ok" });
    expect([(await again.report()).context, callsOf("ok")]).toEqual([context, []]);
  });

  it("goes on with the pending runs, and repeats no finished step", async () => {
    const { calls, databaseUrl, reportOf, callsOf } = await upgrade(fixture);
    for (const id of ["mid-branch", "mid-item", "dequeued", "queued"]) {
      const report = await reportOf(id);
      expect([report.status, report.context], id).toEqual(["ok", context]);
    }
    expect(await reportOf("mid-undo")).toMatchObject({ status: "failed", undoErrors: [] });
    expect(await reportOf("queued-and-aborted")).toMatchObject({
      status: "aborted",
      error: "changed my mind",
    });

    const { finished } = fixtureOf(fixture);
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
    const { reportOf, callsOf } = await upgrade(fixture, ["flight", "hotel"]);
    for (const id of ["mid-branch", "mid-item"])
      expect((await reportOf(id)).context).toEqual(context);
    expect(callsOf("mid-branch")[0]).toBe("book/flight/confirm");
  });

  it("refuses to start if a branch of a pending run has another name now", async () => {
    await expect(upgrade(fixture, ["hotel", "train"])).rejects.toThrow(
      /began with other steps .*flight"/,
    );
  });

  it("lists and inspects them from another version", async () => {
    const { app, trip } = await upgrade(fixture, undefined, { version: "travel-2" });
    const idsOf = async (filter: object) =>
      (await millrace.Stream.toArray(app.list({ workflow: trip, ...filter }))).map(({ id }) => id);
    expect(await idsOf({ status: "ok" })).toEqual(["ok"]);
    expect(await idsOf({ status: "failed" })).toEqual(["failed"]);
    const { steps, stranded } = await (await app.find(trip, "mid-branch"))!.inspect();
    const running = steps.filter(({ status }) => status === "running");
    expect([stranded, running.at(-1)!.path]).toEqual([true, ["book", "flight", "confirm"]]);
  });

  it("does not give another application those runs", async () => {
    const { app, trip } = await upgrade(fixture, undefined, {
      name: "other",
      version: "other-1",
      queues: {},
    });
    expect(await app.find(trip, "ok")).toBeUndefined();
    const run = await app.start(trip, { cents: 1n, guests: [] }, { id: "ok" });
    expect((await run.report()).context.cents).toBe(1n);
  });
});

it("goes on with a run that was waiting in format 3, and with its messages", async () => {
  const { app } = await upgrade("format-3");
  const run = (await app.find(visa, "waiting"))!;
  expect((await run.inspect()).steps.at(-1)).toMatchObject({
    path: ["ask", 1, "answer"],
    status: "waiting",
    until: Date.parse("2999-01-01"),
  });
  await run.send("answer", "no");
  const ask = [{ answer: "yes" }, { answer: "no" }];
  expect((await run.report()).context).toEqual({ ask, stamp: "early" });
});

it("finds a run whose undo failed in format 3, and runs that undo again", async () => {
  const { app } = await upgrade("format-3");
  const found = await millrace.Stream.toArray(app.list({ undoFailed: true }));
  expect(found.map(({ id }) => id)).toEqual(["not-undone"]);
  const report = await (await app.find(rental, "not-undone"))!.retryUndo();
  expect([report.error, report.undoErrors]).toEqual(["expired", []]);
});
