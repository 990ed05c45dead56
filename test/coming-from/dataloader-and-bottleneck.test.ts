import Bottleneck from "bottleneck";
import DataLoader from "dataloader";
import { limiting, queueing } from "./dataloader-and-bottleneck/bottleneck.js";
import { batching, caching } from "./dataloader-and-bottleneck/dataloader.js";
import { scope } from "./dataloader-and-bottleneck/scope.js";
import { describePage } from "./pairs/page.js";
import { asPromised } from "./pairs/service.js";

describePage("dataloader-and-bottleneck", {
  library: "DataLoader",
  theirs: { Bottleneck, DataLoader },
  scope,
  declarations: `declare const { findMap, sleep }:
    ReturnType<typeof import("../dataloader-and-bottleneck/scope.js").scope>;`,
  read: asPromised,
  fails: "fails with",
  inputs: {
    keys: ["[1, 2, 3]", "[]", "[2, 1, 2]", "[1, 404]", "[1, -2]"],
    key: ["1", "404", "-1"],
    ids: ["[30, 10, 20]", "[]", "[30, -10, 20]"],
    id: ["10", "-10"],
  },
  tables: {
    batching: { pairs: batching },
    caching: { pairs: caching },
    limiting: { library: "Bottleneck", pairs: limiting },
    queueing: { library: "Bottleneck", pairs: queueing },
  },
});
