import { pipe, Trace } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Trace.log",
  note: "Both log to an array, since a console would take nearly all the time. Millrace also runs a `pipe` for each price, and the engine cannot inline its steps.",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (prices) => {
    const lines: unknown[] = [];
    const log = Trace.log<number>("price", { logger: (label, value) => lines.push(label, value) });
    return [prices.map((price) => pipe(price, log, Math.round)), lines];
  },
  native: (prices) => {
    const lines: unknown[] = [];
    const logger = (label: string, value: unknown) => lines.push(label, value);
    const rounded = prices.map((price) => {
      logger("price", price);
      return Math.round(price);
    });
    return [rounded, lines];
  },
});
