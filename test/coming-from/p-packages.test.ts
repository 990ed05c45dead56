import * as cockatiel from "cockatiel";
import pAll from "p-all";
import pAny from "p-any";
import pDebounce from "p-debounce";
import pFilter from "p-filter";
import pLimit from "p-limit";
import pMap, { pMapIterable } from "p-map";
import pMemoize from "p-memoize";
import pPipe from "p-pipe";
import pProps from "p-props";
import PQueue from "p-queue";
import pReduce from "p-reduce";
import pRetry, { AbortError } from "p-retry";
import pSettle from "p-settle";
import pThrottle from "p-throttle";
import pTimeout from "p-timeout";
import pWaterfall from "p-waterfall";
import { policies } from "./p-packages/cockatiel.js";
import { limits, lists, oneCall } from "./p-packages/packages.js";
import { describePage } from "./pairs/page.js";
import { asPromised, service } from "./pairs/service.js";

describePage("p-packages", {
  library: "Package",
  theirs: {
    ...cockatiel,
    ...{ pAll, pAny, pFilter, pMap, pMapIterable, pPipe, pProps, pReduce, pSettle, pWaterfall },
    ...{ AbortError, pDebounce, pLimit, pMemoize, PQueue, pRetry, pThrottle, pTimeout },
  },
  scope: service,
  read: asPromised,
  fails: "fails with",
  inputs: {
    ids: ["[30, 10, 20]", "[]", "[30, -10, 20]"],
    id: ["10", "-10"],
    work: ["failing(1)", "failing(0)", "failing(99)"],
  },
  tables: {
    lists: { pairs: lists },
    limits: { pairs: limits },
    "one-call": { pairs: oneCall },
    cockatiel: { library: "cockatiel", pairs: policies },
  },
});
