import { HttpError, NetworkError, Result, Stream, type Task, TimeoutError } from "millrace";
import { expect, it, onTestFinished, vi } from "vitest";
import { type Call, pause, startServer, stopTheClock, until } from "./manual-server.js";
import { itFitsIn, itRunsAsWritten, readRecipe, setUp } from "./recipe.js";

const recipe = readRecipe("llm-client");

type Chat = (...args: [string, string, number]) => Task<Stream.Opened<string>, Stream.KnownError>;

const DONE = "data: [DONE]\n\n";
const event = (data: object) => `data: ${JSON.stringify(data)}\n\n`;
const say = ({ response }: Call, text: string) => response.write(event({ text }));
const answer = ({ response }: Call, text: string) => response.end(event({ text }) + DONE);
const refuse = ({ response }: Call, status: number, message: string) =>
  response.writeHead(status).end(JSON.stringify({ error: { message } }));
const advance = (ms: number) => vi.advanceTimersByTimeAsync(ms);

/** The page's `chat`, with two endpoints that the test answers for. */
async function start(onCall?: (call: Call) => void) {
  const [primary, backup] = [await startServer(onCall), await startServer(onCall)];
  const api = `export const primaryUrl = "${primary.url}", backupUrl = "${backup.url}", headers = {};`;
  const chat: Chat = (await setUp(recipe, { "api.ts": api }).load("chat.ts")).chat;
  stopTheClock();
  const leave = new AbortController();
  onTestFinished(() => leave.abort());

  /** Reads a reply to its end. What has happened so far is in the object that it returns. */
  const ask = (tenant = "acme", maxTokens = 99) => {
    const seen = { texts: [] as string[], ending: undefined as unknown };
    const read = async () => {
      const reply = await chat(tenant, "Why?", maxTokens)(leave.signal);
      if (!reply.ok) return { err: reply.error };
      await Stream.forEach(reply.value, (text) => seen.texts.push(text), { signal: leave.signal });
      return "complete";
    };
    read()
      .catch((thrown) => ({ thrown }))
      .then((ending) => Object.assign(seen, { ending }));
    return seen;
  };
  /** Lets the retry delays pass. */
  const waitOutRetries = (isOver: () => unknown) =>
    until(() => {
      const isWaiting = [...primary.calls, ...backup.calls].every((call) => call.isClosed);
      if (isWaiting && !isOver()) vi.advanceTimersByTime(1);
      return isOver();
    });
  return { primary, backup, chat, ask, waitOutRetries };
}

itFitsIn(35, recipe, "chat.ts");
itRunsAsWritten(recipe);

it("reads server-sent events as they come, however their bytes are cut", async () => {
  const { primary, ask } = await start();
  const reply = ask();
  const { response, body } = await primary.call(0);
  expect(JSON.parse(body)).toEqual({ prompt: "Why?", maxTokens: 99 });
  for (const byte of Buffer.from(': ping\r\n\r\ndata: {"text":\r\ndata: "café ☕"}\r\n\r\n')) {
    response.write(Uint8Array.of(byte));
    await pause(1);
  }
  await until(() => reply.texts.length === 1);
  response.write(event({ text: "two" }) + DONE + event({ text: "too late" }));
  await until(() => reply.ending && primary.calls[0]!.isClosed);
  expect(reply).toEqual({ texts: ["café ☕", "two"], ending: "complete" });
});

it("gives each endpoint 10 seconds for the first event, and gives up after three attempts", async () => {
  const { primary, backup, ask } = await start(({ response }) => response.write(": ping\n\n"));
  const reply = ask();
  for (const attempt of [0, 1, 2]) {
    const first = await primary.call(attempt);
    await advance(2000);
    const second = await backup.call(attempt);
    await advance(attempt === 0 ? 7999 : 7000);
    await pause();
    expect(first.isClosed).toBe(false);
    await advance(attempt === 0 ? 1 : 1000);
    await until(() => first.isClosed);
    await advance(2000);
    await until(() => second.isClosed);
    await pause();
    await advance(200);
  }
  await until(() => reply.ending);
  expect(reply.ending).toEqual({ err: new TimeoutError({ ms: 10_000 }) });
  expect([primary.calls.length, backup.calls.length]).toEqual([3, 3]);
});

it("fails a reply after 5 seconds of silence, however long it has run", async () => {
  const { primary, ask } = await start();
  const reply = ask();
  const call = await primary.call(0);
  for (const count of [1, 2, 3, 4]) {
    say(call, "word");
    await until(() => reply.texts.length === count);
    await advance(4999);
  }
  expect(reply.ending).toBeUndefined();
  await advance(1);
  await until(() => reply.ending && call.isClosed);
  expect(reply.ending).toEqual({ thrown: new TimeoutError({ ms: 5000 }) });
});

it("retries a 503, a reset, an empty reply and an error event that come before any text", async () => {
  const script = [
    (call: Call) => refuse(call, 503, "Overloaded"),
    ({ response }: Call) => response.destroy(),
    ({ response }: Call) => response.end(),
    ({ response }: Call) => response.end(event({ error: { code: 503, message: "Overloaded" } })),
    (call: Call) => answer(call, "At last"),
  ];
  const { ask, waitOutRetries } = await start((call) => script.shift()!(call));
  const reply = ask();
  await waitOutRetries(() => reply.ending);
  expect(reply).toEqual({ texts: ["At last"], ending: "complete" });
});

it.for([
  ["a reset", ({ response }: Call) => response.destroy(), expect.any(NetworkError)],
  ["an end with no [DONE]", ({ response }: Call) => response.end(), expect.any(NetworkError)],
  [
    "an error event",
    ({ response }: Call) => response.write(event({ error: { code: 529, message: "Overloaded" } })),
    expect.objectContaining({ _tag: "HttpError", status: 529, body: "Overloaded" }),
  ],
] as const)("throws after the first text on %s, and does not retry", async ([, fail, thrown]) => {
  const { primary, backup, ask } = await start();
  const reply = ask();
  const call = await primary.call(0);
  say(call, "Half");
  await until(() => reply.texts.length === 1);
  fail(call);
  await until(() => reply.ending && call.isClosed);
  await advance(60_000);
  await pause();
  expect(reply).toEqual({ texts: ["Half"], ending: { thrown } });
  expect([primary.calls.length, backup.calls.length]).toEqual([1, 0]);
});

it("spends at most 90,000 tokens a minute, and a call that waits does not time out", async () => {
  const { primary, backup, ask } = await start((call) => answer(call, "Yes"));
  // The prompt is one token.
  const replies = [ask("a", 44_999), ask("b", 44_999), ask("c", 0)];
  await until(() => replies[0]!.ending && replies[1]!.ending);
  await advance(59_999);
  await pause();
  expect(primary.calls).toHaveLength(2);
  await advance(1);
  await until(() => replies[2]!.ending);
  expect(replies[2]).toEqual({ texts: ["Yes"], ending: "complete" });
  expect(backup.calls).toEqual([]);
});

it("keeps at most four streams of a tenant open, and holds up no other tenant", async () => {
  const { primary, ask } = await start((call) => say(call, "Well"));
  const replies = Array.from({ length: 6 }, () => ask("acme"));
  const started = () => replies.filter(({ texts }) => texts.length > 0).length;
  await until(() => started() === 4);
  const other = ask("other");
  await until(() => other.texts.length === 1);
  await pause();
  expect([started(), primary.calls.length]).toEqual([4, 5]);

  primary.calls[0]!.response.end(DONE);
  await until(() => started() === 5);
  await pause();
  expect(primary.calls).toHaveLength(6);
});

it.for(["primary", "backup"] as const)(
  "calls the backup after 2 seconds, and closes the other endpoint when the %s answers",
  async (name) => {
    const { primary, backup, ask } = await start();
    const reply = ask();
    await primary.call(0);
    await advance(1999);
    await pause();
    expect(backup.calls).toEqual([]);
    await advance(1);
    const calls = { primary: await primary.call(0), backup: await backup.call(0) };
    say(calls[name], name);
    await until(() => calls[name === "primary" ? "backup" : "primary"].isClosed);
    answer(calls[name], "again");
    await until(() => reply.ending);
    expect(reply).toEqual({ texts: [name, "again"], ending: "complete" });
  },
);

it("gives a refusal as an HttpError with the server's message, and does not retry it", async () => {
  const { primary, chat } = await start((call) => refuse(call, 400, "The prompt is too long"));
  const reply = await chat("acme", "Why?", 10)();
  expect(reply).toEqual({ ok: false, error: expect.any(HttpError) });
  expect(reply).toMatchObject({ error: { status: 400, body: "The prompt is too long" } });
  expect(primary.calls).toHaveLength(1);
});

it("still gives the HttpError when the refusal is not JSON", async () => {
  const { chat } = await start(({ response }) => response.writeHead(403).end("<h1>No</h1>"));
  expect(await chat("acme", "Why?", 10)()).toMatchObject({ error: { status: 403 } });
});

const waysToLeave: Record<string, (reply: Stream.Opened<string>) => Promise<unknown>> = {
  async "breaks out of its loop"(reply) {
    for await (const _ of reply) break;
  },
  throws: (reply) =>
    expect(Stream.forEach(reply, () => Promise.reject(new Error("gone")))).rejects.toThrow("gone"),
  async "aborts during a silence"(reply) {
    const leave = new AbortController();
    const reading = Stream.forEach(reply, () => {}, { signal: leave.signal });
    await pause();
    leave.abort(new Error("gone"));
    await expect(reading).rejects.toThrow("gone");
  },
  "closes the reply unread": (reply) => reply.close(),
};

it.for(Object.keys(waysToLeave))(
  "closes the connection and frees the slot when the reader %s",
  async (way) => {
    const { primary, chat } = await start((call) => say(call, "Well"));
    // One more than the tenant has slots.
    for (const index of [0, 1, 2, 3, 4]) {
      await waysToLeave[way]!(Result.unwrap(await chat("acme", "Why?", 10)()));
      await until(() => primary.calls[index]!.isClosed);
    }
    expect(primary.calls).toHaveLength(5);
  },
);

it("closes both connections when the caller leaves before the first event", async () => {
  const { primary, backup, chat } = await start();
  const leave = new AbortController();
  const reply = chat("acme", "Why?", 10)(leave.signal);
  await primary.call(0);
  await advance(2000);
  await backup.call(0);
  leave.abort(new Error("gone"));
  await expect(reply).rejects.toThrow("gone");
  await until(() => primary.calls[0]!.isClosed && backup.calls[0]!.isClosed);
});
