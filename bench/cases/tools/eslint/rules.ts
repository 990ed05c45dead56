import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "rules",
  notMeasured: "It runs inside ESLint, and is no part of a running program.",
});
