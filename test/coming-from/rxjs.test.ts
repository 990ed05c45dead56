import { Stream } from "millrace";
import * as rxjs from "rxjs";
import { expect, it } from "vitest";
import { describePage } from "./pairs/page.js";
import { asItems, freshScope, observableOf, streamOf } from "./rxjs/events.js";
import { combining, creating, ends, errors, inner, items, time } from "./rxjs/operators.js";

describePage("rxjs", {
  library: "RxJS",
  theirs: { ...rxjs, events: observableOf },
  ours: { events: streamOf },
  scope: freshScope,
  declarations: `declare function events(...times: number[]): Stream<number>;
    declare function abortAfter(ms: number): AbortSignal;
    declare const seen: unknown[];`,
  read: asItems,
  fails: "fails with",
  inputs: {
    source: ["events(10, 20, 30)", "events()", "events(10, -20)"],
    other: ["events(15, 25)", "events()", "events(-15)"],
  },
  tables: {
    creating: { pairs: creating },
    items: { pairs: items },
    inner: { pairs: inner },
    time: { pairs: time },
    combining: { pairs: combining },
    errors: { pairs: errors },
    ends: { pairs: ends },
  },
});

it("RxJS reads a stream, but Millrace refuses an Observable", async () => {
  expect(await asItems(rxjs.from(Stream.from([1, 2])))).toEqual([1, 2]);
  expect(() => Stream.from(rxjs.of(1, 2) as never)).toThrow(TypeError);
});
