import { deserialize, serialize } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "serialize",
  title: "to JSON text",
  sizes: [10, 1_000],
  input: (size) => orders(size),
  millrace: (items) => JSON.stringify(serialize(items)),
  native: (items) => JSON.stringify(items),
  comparable: (text: string) =>
    text.startsWith("[") ? JSON.parse(text) : deserialize(JSON.parse(text)),
  note: "`serialize` checks and copies every value before it becomes text. The native side uses JSON alone, which is enough for this input but would lose Dates, Maps, bigints and errors.",
});
