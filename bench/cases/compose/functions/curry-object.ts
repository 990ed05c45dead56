import { curryObject } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const url = (to: { host: string; port: number }) => `${to.host}:${to.port}`;

export default benchCase({
  utility: "curryObject",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => {
    const local = curryObject(url, ["host", "port"])({ host: "localhost" });
    return values.map((port) => local({ port }));
  },
  native: (values) => {
    const local = { host: "localhost" };
    return values.map((port) => url({ ...local, port }));
  },
  note: "Each call merges the parts in code that sees objects of every shape, and then checks for each required key. The native code is one spread of a known shape.",
});
