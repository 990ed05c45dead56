import { fanOut } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "fanOut",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.map(fanOut({ half: (n) => n / 2, even: (n) => n % 2 === 0 })),
  native: (values) => values.map((n) => ({ half: n / 2, even: n % 2 === 0 })),
  note: "`fanOut` calls each branch by its key and builds the result key by key. The native code is one object literal.",
});
