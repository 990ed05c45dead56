import { intersperse } from "millrace";
import { benchCase } from "../../../case.js";
import { phrases } from "../../../inputs.js";

export default benchCase({
  utility: "intersperse",
  sizes: [10, 1_000, 10_000],
  input: (size) => phrases(size),
  millrace: (items) => intersperse(items, "|"),
  native: (items) => {
    const spaced: string[] = [];
    for (const item of items) spaced.push(item, "|");
    spaced.pop();
    return spaced;
  },
  loop: (items) => {
    const spaced = new Array<string>(2 * items.length - 1);
    for (let i = 0; i < spaced.length; i++) spaced[i] = i % 2 ? "|" : items[i >> 1]!;
    return spaced;
  },
});
