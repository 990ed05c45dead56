import { pipe, Stream } from "millrace";
import * as rxjs from "rxjs";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.fromEvent",
  sizes: [1_000],
  input: (size) => list(size, () => "tick"),
  millrace: (names) => {
    const target = new EventTarget();
    const types = pipe(
      Stream.fromEvent(target, "tick"),
      Stream.map((event) => event.type),
      Stream.take(names.length),
      Stream.toArray(),
    );
    for (const name of names) target.dispatchEvent(new Event(name));
    return types;
  },
  native: async (names) => {
    const target = new EventTarget();
    const types: string[] = [];
    const listener = (event: Event) => types.push(event.type);
    target.addEventListener("tick", listener);
    for (const name of names) target.dispatchEvent(new Event(name));
    target.removeEventListener("tick", listener);
    return types;
  },
  peers: {
    rxjs: (names) => {
      const target = new EventTarget();
      const types = rxjs.lastValueFrom(
        rxjs.fromEvent(target, "tick").pipe(
          rxjs.map((event) => event.type),
          rxjs.take(names.length),
          rxjs.toArray(),
        ),
      );
      for (const name of names) target.dispatchEvent(new Event(name));
      return types;
    },
  },
  note: "Native and RxJS handle each event inside its listener. A stream puts it into a buffer, so that the reader may be async.",
});
