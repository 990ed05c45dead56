import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { itFitsIn, readRecipe, setUp } from "../recipes/recipe.js";
import { newDatabase } from "./dbos/database.js";

const recipe = readRecipe("order-approval");
const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 90_000, interval: 50 });

const shop = `
import { appendFileSync } from "node:fs";
const call = (action) => (_, { idempotencyKey }) =>
  appendFileSync("journal", \`\${idempotencyKey.split("/")[1]} \${action} \${Date.now()}\\n\`);
export const [charge, refund, remind, ship] = ["charged", "refunded", "reminded", "shipped"].map(call);
`;

const server = `
const { DATABASE_URL, VERSION } = process.env;
const { openShop, order } = await import(\`./\${VERSION}.js\`);
const { app, routes } = await openShop(DATABASE_URL, VERSION);
routes.get("/orders/:id", async ({ params }, response) => {
  response.json(await (await app.find(order, params.id)).inspect());
});
const listener = routes.listen(0, "127.0.0.1", () => console.log(\`port \${listener.address().port}\`));
`;

function replaced(text: string, from: string, to: string) {
  expect(text).toContain(from);
  return text.replace(from, to);
}

/** The recipe with shorter days and a quicker takeover, and a second version with one more step. */
function openShops(dayMs: number) {
  const quick = replaced(
    recipe.files["orders.ts"]!,
    "[order]",
    "[order], takeoverMs: 1000, pollMs: 100",
  );
  const first = replaced(quick, "86_400_000", String(dayMs));
  const second = replaced(first, '.step("payment"', '.step("fraud", () => 0).step("payment"');
  const files = { "v1.ts": first, "v2.ts": second, "shop.ts": shop, "server.ts": server };
  const project = setUp(recipe, files);
  const DATABASE_URL = newDatabase();

  const spawn = async (VERSION: string) => {
    const program = project.start("node --import tsx server.ts", { DATABASE_URL, VERSION });
    await eventually(() => expect(program.output()).toMatch(/port \d+\n/));
    const url = `http://127.0.0.1:${/port (\d+)\n/.exec(program.output())![1]}/orders`;
    const send = async (method: string, path: string, body: object) => {
      const headers = { "content-type": "application/json" };
      return (await fetch(url + path, { method, headers, body: JSON.stringify(body) })).status;
    };
    const inspect = async (id: string) => (await fetch(`${url}/${id}`)).json();
    return {
      inspect,
      place: (id: string) => send("PUT", `/${id}`, { cents: 1200 }),
      decide: (id: string, approved: unknown) => send("POST", `/${id}/decision`, { approved }),
      waiting: async (): Promise<string[]> => (await (await fetch(url)).json()).sort(),
      deadlineOf: (id: string): Promise<number> =>
        eventually(async () => {
          const { steps } = await inspect(id);
          const { until } = steps.find(({ name }: { name: string }) => name === "decision");
          expect(until).toBeTypeOf("number");
          return until;
        }),
      async kill() {
        program.kill();
        await program.finished;
      },
    };
  };

  const linesOf = (id: string) =>
    project
      .read("journal")
      .split("\n")
      .map((line) => line.split(" "))
      .filter(([order]) => order === id);
  return {
    spawn,
    historyOf: (id: string) => linesOf(id).map(([, action]) => action),
    timeOf: (id: string, action: string) =>
      Number(linesOf(id).find((line) => line[1] === action)![2]),
  };
}

itFitsIn(35, recipe, "orders.ts");

it("prints what the page shows", { timeout: 120_000 }, async () => {
  const program = setUp(recipe).start(`${recipe.commands[0]} 2>errors.log`, {
    DATABASE_URL: newDatabase(),
  });
  const { code, output } = await program.finished;
  const withoutIds = (text: string) => text.replace(/[\da-f-]{36}/g, "");
  expect([withoutIds(output), code]).toEqual([withoutIds(recipe.output!), 0]);
});

it("keeps its orders through a kill in each wait, and a deploy", { timeout: 180_000 }, async () => {
  const { spawn, historyOf, timeOf } = openShops(15_000);
  const ids = ["approved", "cancelled", "forgotten"];
  const first = await spawn("v1");
  for (const id of [...ids, ...ids]) expect(await first.place(id)).toBe(202);
  await eventually(async () => expect(await first.waiting()).toEqual(ids));
  const deadline = await first.deadlineOf("forgotten");
  await first.kill();
  expect(ids.map(historyOf)).toEqual(ids.map(() => ["charged"]));

  const [second, newer] = await Promise.all([spawn("v1"), spawn("v2")]);
  await eventually(async () => {
    expect(ids.map(historyOf)).toEqual(ids.map(() => ["charged", "reminded"]));
    expect(await newer.waiting()).toEqual(ids);
  });
  await second.kill();

  // No process of the orders' own version is alive now.
  expect(await newer.deadlineOf("forgotten")).toBe(deadline);
  expect(await newer.decide("approved", "yes")).toBe(400);
  expect(await newer.decide("unknown", true)).toBe(404);
  expect(await newer.decide("approved", true)).toBe(202);
  expect(await newer.decide("cancelled", false)).toBe(202);
  expect([await newer.place("new"), await newer.decide("new", true)]).toEqual([202, 202]);

  await spawn("v1");
  await eventually(async () => expect((await newer.inspect("forgotten")).status).toBe("failed"));
  expect([...ids, "new"].map(historyOf)).toEqual([
    ["charged", "reminded", "shipped"],
    ["charged", "reminded", "refunded"],
    ["charged", "reminded", "refunded"],
    ["charged", "shipped"],
  ]);
  expect(timeOf("forgotten", "refunded")).toBeGreaterThanOrEqual(deadline);
  expect([await newer.decide("forgotten", true), await newer.waiting()]).toEqual([409, []]);
});

it("ships or refunds once when an approval races the timeout", { timeout: 180_000 }, async () => {
  const { spawn, historyOf } = openShops(3000);
  const servers = await Promise.all([spawn("v1"), spawn("v1")]);
  // Most approvals come within a moment of their deadline. The first and the last leave no doubt.
  const offsets = [-9000, ...Array.from({ length: 58 }, (_, at) => (at - 24) * 10), 9000];

  const race = async (offset: number, index: number) => {
    const id = `order-${index}`;
    const [here, there] = index % 2 ? servers : [servers[1], servers[0]];
    await sleep(index * 100);
    await here.place(id);
    await sleep(Math.max(0, (await here.deadlineOf(id)) + offset - Date.now()));
    const answer = await there.decide(id, true);
    await eventually(async () => expect((await here.inspect(id)).status).toMatch(/ok|failed/));
    return `${answer} ${historyOf(id).filter((action) => action !== "reminded")}`;
  };
  const ends = await Promise.all(offsets.map(race));
  expect(new Set(ends)).toEqual(new Set(["202 charged,shipped", "409 charged,refunded"]));
});
