import { RemoteData } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "RemoteData.getOrElse",
  sizes: [1_000],
  input: (size) =>
    numbers(size).map((n) =>
      n % 4 === 0
        ? RemoteData.failure("offline")
        : n % 2
          ? RemoteData.success(n)
          : RemoteData.loading(),
    ),
  millrace: (states) => states.map((state) => RemoteData.getOrElse(state, 0)),
  native: (states) => states.map((state) => (state.status === "success" ? state.value : 0)),
});
