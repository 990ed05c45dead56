import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "rollup",
  notMeasured:
    "It runs inside the bundler. The studies of the plugin measure what it costs and gains.",
});
