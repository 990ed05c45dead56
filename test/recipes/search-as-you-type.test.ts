// test/site/live-search.suite.ts runs the whole page in browsers.
import { getEventListeners } from "node:events";
import { RemoteData, Stream } from "millrace";
import { expect, it, onTestFinished, vi } from "vitest";
import { type Call, pause, startServer, stopTheClock, until } from "./manual-server.js";
import { itFitsIn, readRecipe, setUp } from "./recipe.js";

const recipe = readRecipe("search-as-you-type");
const { loading, notAsked, success, failure } = RemoteData;

const answer = ({ response }: Call, ...hits: string[]) => response.end(JSON.stringify(hits));

/** Runs the page's `searchStates`. Vitest fails the run on an uncaught error or rejection. */
async function start() {
  const server = await startServer();
  const { searchStates } = await setUp(recipe).load("search.ts");
  stopTheClock();
  const box = Object.assign(new EventTarget(), { value: "" });
  const states: unknown[] = [];
  const stop = new AbortController();
  const all = Stream.until(searchStates(box, `${server.url}/search`), stop.signal);
  const ended = Stream.forEach(all, (state) => states.push(state));
  const remove = () => {
    stop.abort();
    return ended;
  };
  onTestFinished(remove);
  const type = async (text: string, thenWaitMs = 200) => {
    box.value = text;
    box.dispatchEvent(new Event("input"));
    await vi.advanceTimersByTimeAsync(thenWaitMs);
  };
  return { server, box, states, type, remove };
}

itFitsIn(20, recipe, "search.ts");

it("searches once, after a pause of 200 ms", async () => {
  const { server, states, type } = await start();
  for (const text of ["t", "te", "tea & #1"]) await type(text, 199);
  expect(states).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  await server.call(0);
  await type("tea & #1 ");
  await pause();
  expect(server.calls.map(({ url }) => url)).toEqual(["/search?query=tea+%26+%231"]);
});

it("goes through loading and success, and back to not asked for an empty box", async () => {
  const { server, states, type } = await start();
  await type("tea");
  answer(await server.call(0), "green tea");
  await until(() => states.length === 2);
  await type(" ");
  expect(states).toEqual([loading(), success(["green tea"]), notAsked()]);
  expect(server.calls).toHaveLength(1);
});

it("lets the latest request win, and closes the earlier ones", async () => {
  const { server, states, type } = await start();
  await type("t");
  const silent = await server.call(0);
  await type("te");
  const halfAnswered = await server.call(1);
  halfAnswered.response.write('["old');
  await pause();
  await type("tea");
  answer(await server.call(2), "new");
  await until(() => states.length === 4 && silent.isClosed && halfAnswered.isClosed);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(states).toEqual([loading(), loading(), loading(), success(["new"])]);
});

it.for([
  ["a 500", ({ response }: Call) => response.writeHead(500).end(), "HttpError"],
  ["a reset", ({ response }: Call) => response.destroy(), "NetworkError"],
  ["an answer that is not JSON", ({ response }: Call) => response.end("<html>"), "NetworkError"],
  ["silence", () => vi.advanceTimersByTime(5000), "TimeoutError"],
] as const)("shows %s as a failure, and goes on working", async ([, misbehave, _tag]) => {
  const { server, states, type } = await start();
  await type("te");
  misbehave(await server.call(0));
  await until(() => states.length === 2);
  await type("tea");
  answer(await server.call(1), "tea");
  await until(() => states.length === 4);
  const failed = failure(expect.objectContaining({ _tag }));
  expect(states).toEqual([loading(), failed, loading(), success(["tea"])]);
});

it("leaves no listener and no request when it is removed during a search", async () => {
  const { server, box, states, type, remove } = await start();
  await type("tea");
  const call = await server.call(0);
  await remove();
  await until(() => call.isClosed);
  expect(getEventListeners(box, "input")).toEqual([]);
  expect(states).toEqual([loading()]);
});
