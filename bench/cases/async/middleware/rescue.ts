import koaCompose from "koa-compose";
import { Middleware } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Middleware.rescue",
  title: "on success",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const handle = Middleware.compose<number>([Middleware.rescue(() => 0), async (id) => id]);
    let sum = 0;
    for (const id of ids) sum += Number(await handle(id));
    return sum;
  },
  native: async (ids) => {
    const load = async (id: number) => id;
    const handle = async (id: number) => {
      try {
        return await load(id);
      } catch {
        return 0;
      }
    };
    let sum = 0;
    for (const id of ids) sum += await handle(id);
    return sum;
  },
  peers: {
    "koa-compose": async (ids) => {
      const handle = koaCompose<number>([(_id, next) => next().catch(() => 0), async (id) => id]);
      let sum = 0;
      for (const id of ids) sum += Number(await handle(id));
      return sum;
    },
  },
});
