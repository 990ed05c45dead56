import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "esbuild",
  notMeasured:
    "It runs inside the bundler. The studies of the plugin measure what it costs and gains.",
});
