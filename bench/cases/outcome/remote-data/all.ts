import { RemoteData } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "RemoteData.all",
  sizes: [10, 1_000],
  input: (size) => numbers(size).map((n): RemoteData<number, string> => RemoteData.success(n)),
  millrace: (states) => RemoteData.all(states),
  native: (states) => {
    const value = [];
    let pending: unknown;
    for (const state of states) {
      if (state.status === "failure") return state;
      if (state.status === "success") value.push(state.value);
      else if (!pending || state.status === "loading") pending = state;
    }
    return pending ?? { status: "success", value };
  },
  note: "Millrace takes any iterable, and checks that each item is a RemoteData. The native loop trusts its input.",
});
