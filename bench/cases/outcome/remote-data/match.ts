import { RemoteData } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "RemoteData.match",
  sizes: [1_000],
  input: (size) =>
    numbers(size).map((n) =>
      n % 4 === 0
        ? RemoteData.failure("offline")
        : n % 2
          ? RemoteData.success(n)
          : RemoteData.loading(),
    ),
  millrace: (states) =>
    states.map((state) =>
      RemoteData.match(state, {
        notAsked: () => "",
        loading: () => "Loading",
        failure: (error) => error,
        success: (n) => n,
      }),
    ),
  native: (states) =>
    states.map((state) => {
      switch (state.status) {
        case "notAsked":
          return "";
        case "loading":
          return "Loading";
        case "failure":
          return state.error;
        default:
          return state.value;
      }
    }),
  note: "For each item, Millrace's side makes an object of handlers, which is checked before one of them is called. The native code is an inline test.",
});
