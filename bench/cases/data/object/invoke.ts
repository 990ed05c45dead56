import { invoke } from "millrace";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "invoke",
  sizes: [1_000],
  input: (size) => list(size, (index) => new Date(index)),
  millrace: (items) => items.map((item) => invoke(item, "getTime")),
  native: (items) => items.map((item) => item.getTime()),
  note: "`invoke` looks the method up by its name and checks it before the call. The engine inlines the native call.",
});
