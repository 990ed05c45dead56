import { matchError } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "matchError",
  sizes: [1_000],
  input: (size) =>
    numbers(size).map((n) =>
      n % 2 ? { _tag: "NotFound" as const } : { _tag: "Http" as const, status: n },
    ),
  millrace: (errors) =>
    errors.map(matchError({ NotFound: () => 404, Http: ({ status }) => status })),
  native: (errors) => errors.map((error) => (error._tag === "NotFound" ? 404 : error.status)),
  note: "`matchError` looks each handler up by the error's tag, and calls it. The native code is one inline comparison.",
});
