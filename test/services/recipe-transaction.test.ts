import { Result, Task, TimeoutError } from "millrace";
import pg from "pg";
import { expect, it, onTestFinished, vi } from "vitest";
import { readRecipe, setUp } from "../recipes/recipe.js";
import { newDatabase, query } from "./dbos/database.js";

type Sql = (text: string) => Task<unknown, unknown>;

const recipe = readRecipe("transaction");
const DEBIT = "UPDATE accounts SET cents = cents - 30 WHERE id = 'ada'";
const CREDIT = "UPDATE accounts SET cents = cents + 30 WHERE id = 'bo'";

async function emptyDatabase() {
  const url = newDatabase();
  await query(process.env.DATABASE_URL!, `CREATE DATABASE ${new URL(url).pathname.slice(1)}`);
  return url;
}

async function openBank() {
  const url = await emptyDatabase();
  await query(
    url,
    `CREATE TABLE accounts (id text, cents integer, UNIQUE (id) DEFERRABLE INITIALLY DEFERRED);
     INSERT INTO accounts VALUES ('ada', 100), ('bo', 0)`,
  );
  // With one connection, a transaction that is left open would show in the next query.
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  pool.on("connect", (client) => client.on("error", () => {}));
  onTestFinished(() => pool.end());
  const project = setUp(recipe);
  const { transaction } = await project.load("transaction.ts");
  const { transfer } = await project.load("transfer.ts");
  return {
    url,
    transfer: transfer(pool, "ada", "bo", 30) as Task<void, unknown>,
    /** Debits Ada, and then runs `next` in the same transaction. */
    afterDebit: (next: (sql: Sql) => Task<unknown, unknown>): Task<unknown, unknown> =>
      transaction(pool, (sql: Sql) => Task.flatMap(sql(DEBIT), () => next(sql))),
    balances: async () =>
      (await pool.query("SELECT cents FROM accounts ORDER BY id")).rows.map(({ cents }) => cents),
  };
}

it("prints what the page shows", async () => {
  const DATABASE_URL = await emptyDatabase();
  const { finished } = setUp(recipe).start(undefined, { DATABASE_URL });
  expect(await finished).toEqual({ code: 0, output: recipe.output });
});

it("rolls back after an Err", async () => {
  const { afterDebit, balances } = await openBank();
  expect(await afterDebit(() => Task.err("frozen"))()).toEqual(Result.err("frozen"));
  expect(await balances()).toEqual([100, 0]);
});

it("rolls back after an exception", async () => {
  const { afterDebit, balances } = await openBank();
  const bug = new Error("bug");
  await expect(afterDebit(() => () => Promise.reject(bug))()).rejects.toBe(bug);
  expect(await balances()).toEqual([100, 0]);
});

it("rolls back when the transfer's time is up between its updates", async () => {
  const { url, transfer, balances } = await openBank();
  const other = new pg.Client({ connectionString: url });
  await other.connect();
  onTestFinished(() => other.end());
  await other.query("BEGIN; SELECT FROM accounts WHERE id = 'bo' FOR UPDATE");

  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const result = transfer();
  while ((await other.query("SELECT FROM pg_locks WHERE NOT granted")).rowCount === 0);
  vi.advanceTimersByTime(2000);
  await other.query("ROLLBACK");

  expect(Result.unwrapErr(await result)).toMatchObject({ _tag: "TimeoutError" });
  expect(await balances()).toEqual([100, 0]);
});

it("rolls back work that ignores a timeout and then succeeds", async () => {
  const { afterDebit, balances } = await openBank();
  let result: Promise<Result<unknown, unknown>> | undefined;
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const deaf = afterDebit((sql) => async () => {
    vi.advanceTimersByTime(50);
    await result;
    return await sql(CREDIT)();
  });
  result = Task.timeout(deaf, 50)();
  expect(Result.unwrapErr(await result)).toBeInstanceOf(TimeoutError);
  expect(await balances()).toEqual([100, 0]);
});

it.each([
  ["the commit fails", (sql: Sql) => sql("INSERT INTO accounts VALUES ('bo', 1)")],
  ["a failed statement was ignored", (sql: Sql) => Task.recover(sql("SELECT 1 / 0"), Task.ok)],
  ["the connection breaks", (sql: Sql) => sql("SELECT pg_terminate_backend(pg_backend_pid())")],
])("reports a failure when %s", async (_, next) => {
  const { afterDebit, balances } = await openBank();
  expect(Result.unwrapErr(await afterDebit(next)())).toMatchObject({ _tag: "DatabaseError" });
  expect(await balances()).toEqual([100, 0]);
});
