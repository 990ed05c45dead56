import fc from "fast-check";
import koaCompose from "koa-compose";
import { Middleware, type Result, type TimeoutError } from "millrace";
import { expect, expectTypeOf, it, vi } from "vitest";
import { bug, reason } from "../task/support.js";

const around =
  (name: string): Middleware<string[]> =>
  async (log, next) => {
    log.push(`>${name}`);
    const output = await next();
    log.push(`<${name}`);
    return output;
  };

it("runs as an onion, through nested lists and nested compositions", async () => {
  const inner = Middleware.compose([around("c"), around("d")]);
  const log: string[] = [];
  const run = Middleware.compose<string[]>([
    around("a"),
    [[around("b")], new Set([inner])],
    () => 7,
  ]);
  expect([await run(log), log.join("")]).toEqual([7, ">a>b>c>d<d<c<b<a"]);
});

it("agrees with koa-compose on order, outputs and exceptions", async () => {
  type Layer = (log: unknown[], next: () => Promise<unknown>) => unknown;
  const kinds: Record<string, Layer> = {
    pass: (_, next) => next(),
    stop: (log) => log.push("stop"),
    wrap: async (log, next) => [log.push("in"), await next(), log.push("out")],
    fail: () => {
      throw bug;
    },
    rescue: (_, next) => next().catch(() => "rescued"),
  };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...Object.values(kinds))), async (layers) => {
      const trace = async (run: (log: unknown[]) => Promise<unknown>) => {
        const log: unknown[] = [];
        return [await run(log).catch((thrown) => ({ thrown })), log];
      };
      expect(await trace(Middleware.compose(layers))).toEqual(await trace(koaCompose(layers)));
    }),
  );
});

it("hands a new context only to the layers inside, also out of a nested composition", async () => {
  const double = Middleware.compose<number>([async (n, next) => [n, await next(n * 2)]]);
  const run = Middleware.compose<number>([double, double, (n, next) => next(n - 4), (n) => n]);
  expect(await run(1)).toEqual([1, [2, 0]]);
});

it("fails a layer that calls next() twice, awaited or not", async () => {
  const last = vi.fn();
  const eager: Middleware<null> = (_, next) => {
    next();
    next();
  };
  const patient: Middleware<null> = async (_, next) => [await next(), await next()];
  await expect(Middleware.compose([eager, last])(null)).rejects.toThrow(
    "Middleware.compose: middleware 1 (eager) called next() twice",
  );
  await expect(Middleware.compose([Middleware.retry(), patient, last])(null)).rejects.toThrow(
    "middleware 2 (patient) called next() twice",
  );
  expect(last).toHaveBeenCalledTimes(2);
});

it("shares nothing between runs, and nothing with the list it was given", async () => {
  const list = [around("a")];
  const run = Middleware.compose(list);
  list.push(around("b"));
  const logs: string[][] = [[], []];
  await Promise.all(logs.map((log) => run(log)));
  expect(logs).toEqual([
    [">a", "<a"],
    [">a", "<a"],
  ]);
  expect(await Middleware.compose([])({})).toBeUndefined();
});

it("gives every layer a signal, and starts none after an abort", async () => {
  const signalOf = Middleware.compose([Middleware.compose([(_, __, { signal }) => signal])]);
  const controller = new AbortController();
  expect(await signalOf({})).toBeInstanceOf(AbortSignal);
  expect(() => signalOf({}, controller.signal as never)).toThrow("{ signal }, not the signal");
  expect(await signalOf({}, controller)).toBe(controller.signal);

  const last = vi.fn();
  const run = Middleware.compose([(_, next) => [controller.abort(reason), next()][1], last]);
  await expect(run({}, controller)).rejects.toBe(reason);
  expect(last).not.toHaveBeenCalled();
});

it("names an item that is no middleware", () => {
  expect(() => Middleware.compose([() => {}, ["auth" as never]])).toThrow(
    'Middleware.compose: middleware 2 must be a function, got "auth"',
  );
  expect(() => Middleware.compose((() => {}) as never)).toThrow(
    "stack must be a list, got a function",
  );
});

it("types the context and the output", () => {
  type Request = { path: string };
  const run = Middleware.compose<Request, string | Result.Err<TimeoutError>>([
    Middleware.log(({ context }) => context.path),
    Middleware.retry(),
    Middleware.limit(2),
    Middleware.timeout(5),
    Middleware.rescue((_, { path }) => path),
    [(context, next) => next({ path: context.path.toLowerCase() })],
  ]);
  expectTypeOf(run).returns.toEqualTypeOf<Promise<string | Result.Err<TimeoutError>>>();
  // @ts-expect-error the output leaves no room for the timeout's Err
  Middleware.compose<Request, string>([Middleware.timeout(5)]);
  // @ts-expect-error not a whole context
  Middleware.compose<Request>([(_, next) => next({})]);
  expectTypeOf(Middleware.compose([around("a")]))
    .parameter(0)
    .toEqualTypeOf<string[]>();
});

it("runs 100,000 layers, in one stack or in stacks inside one another", async () => {
  const layers = Array<Middleware<unknown, number>>(100_000).fill(
    async (_, next) => (await next()) + 1,
  );
  const nested = layers.reduce((inner, layer) => Middleware.compose([layer, inner]));
  expect(await Middleware.compose([layers, () => 0])({})).toBe(100_000);
  expect(await Middleware.compose([nested, () => 0])({})).toBe(100_000);
});
