import async from "async";
import koaCompose from "koa-compose";
import { describePage } from "./pairs/page.js";
import { asPromised, service } from "./pairs/service.js";
import { collections, controlFlow, repeating } from "./step-runners/async.js";
import { otherRunners } from "./step-runners/others.js";

describePage("step-runners", {
  library: "async",
  theirs: { async, koaCompose },
  scope: () => {
    const state = service();
    return Object.assign(state, {
      // The package awaits only a function that is declared `async`.
      fetchOne: async (id: number) => state.load(id),
    });
  },
  declarations: "declare function fetchOne(id: number): Promise<number>;",
  read: asPromised,
  fails: "fails with",
  inputs: { id: ["10", "-10"], ids: ["[30, 10, 20]", "[]", "[30, -10, 20]"] },
  tables: {
    "control-flow": { pairs: controlFlow },
    collections: { pairs: collections },
    repeating: { pairs: repeating },
    others: { library: "Your runner", pairs: otherRunners },
  },
});
