import * as remeda from "remeda";
import { describePage } from "./pairs/page.js";
import { badInput, collections, objects, pipes, textAndFunctions } from "./remeda/behaviour.js";

describePage("remeda", {
  library: "Remeda",
  theirs: remeda,
  scope: () => ({ sleep: (ms: number) => new Promise((resolve) => setTimeout(resolve, ms)) }),
  tables: {
    pipes: { contrasts: pipes },
    collections: { contrasts: collections },
    objects: { contrasts: objects },
    text: { contrasts: textAndFunctions },
    "bad-input": { contrasts: badInput },
  },
});
